package dev.composeproof.core.worker

import java.io.File
import kotlin.concurrent.thread

/** The worker's scratch folder. The engine reads the files here to explain why a JVM ended without answering. */
object ScratchFiles {
    val folder = File(launchSetting("COMPOSEPROOF_SCRATCH"))

    internal val outputFile = folder.resolve("output.txt")

    /** A preview's own temporary folder, so that it finds nothing of an earlier one's. */
    internal fun emptyPreviewFolder(): File = folder.resolve("preview").apply {
        listFiles()?.forEach(File::deleteRecursively)
        mkdirs()
    }

    /** Saves where a preview was when it called `exitProcess`, or when the engine's timeout ended it. */
    internal fun saveStackOnExit(): Thread = thread(start = false) {
        val inRequest = Thread.getAllStackTraces().entries.find { (_, frames) ->
            frames.any { it.className == Worker::class.java.name && it.methodName == "handle" }
        }
        folder.resolve("state.txt").writeText(inRequest?.key?.state?.name.orEmpty())
        folder.resolve("stack.txt").writeText(inRequest?.value.orEmpty().joinToString("\n") { "\tat $it" })
    }.also(Runtime.getRuntime()::addShutdownHook)
}
