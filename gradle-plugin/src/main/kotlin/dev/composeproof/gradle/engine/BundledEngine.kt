package dev.composeproof.gradle.engine

import java.io.File
import java.nio.file.Files
import java.security.MessageDigest
import java.util.HexFormat
import java.util.zip.ZipInputStream

/** Unpacks the engine that the plugin's jar carries, once for each version, and returns its entry script. */
internal fun unpackEngine(gradleUserHome: File): File {
    val home = gradleUserHome.resolve("caches/composeproof/${EngineArchive.hash}")
    val script = home.resolve("cli.mjs")
    if (script.isFile) return script

    // Unpacked into a temporary folder and then renamed, so that parallel builds never see half an engine.
    val staging = Files.createTempDirectory(home.parentFile.apply { mkdirs() }.toPath(), "unpacking").toFile()
    ZipInputStream(EngineArchive.open()).use { zip ->
        for (entry in generateSequence { zip.nextEntry }.filterNot { it.isDirectory }) {
            staging.resolve(entry.name).apply { parentFile.mkdirs() }.writeBytes(zip.readBytes())
        }
    }
    if (!staging.renameTo(home)) staging.deleteRecursively()
    check(script.isFile) { "ComposeProof could not unpack its engine. Delete $home and run again." }
    return script
}

private object EngineArchive {
    val hash: String by lazy {
        val bytes = open().use { it.readBytes() }
        HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, 12)
    }

    fun open() = checkNotNull(javaClass.getResourceAsStream("engine.zip")) { "This jar was built without the engine." }
}
