package dev.composeproof.core.worker

import java.io.File
import kotlin.concurrent.thread

/** Files that src/runtime/workers/worker.ts reads when a JVM ends without answering. */
internal object LastWords {
    val folder = File(launchValue("COMPOSEPROOF_SCRATCH"))

    val outputFile = folder.resolve("output.txt")

    /** Shows where a preview was when it called `exitProcess`, or when the engine gave up on it. */
    fun saveStackOnExit(): Thread = thread(start = false) {
        val inRequest = Thread.getAllStackTraces().entries.find { (_, frames) ->
            frames.any { it.className == Worker::class.java.name && it.methodName == "handle" }
        }
        folder.resolve("state.txt").writeText(inRequest?.key?.state?.name.orEmpty())
        folder.resolve("stack.txt").writeText(inRequest?.value.orEmpty().joinToString("\n") { "\tat $it" })
    }.also(Runtime.getRuntime()::addShutdownHook)
}
