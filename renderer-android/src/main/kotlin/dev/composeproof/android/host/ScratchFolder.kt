package dev.composeproof.android.host

import java.io.File
import kotlin.io.path.Path
import kotlin.io.path.createTempDirectory

/**
 * Creates a temporary folder that the engine will remove. It reads `java.io.tmpdir` on each call, since the sidecar's
 * JVM changes that property after it has started.
 */
internal fun newScratchFolder(name: String): File =
    createTempDirectory(Path(System.getProperty("java.io.tmpdir")), name).toFile()
