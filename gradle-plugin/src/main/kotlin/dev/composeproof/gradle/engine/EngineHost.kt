package dev.composeproof.gradle.engine

import org.gradle.api.services.BuildService
import org.gradle.api.services.BuildServiceParameters
import java.io.File
import java.nio.file.Files
import java.util.concurrent.TimeUnit
import java.util.function.BiFunction

/**
 * One engine process for all the tasks of a build, so that modules share warm workers and do not overload the machine.
 * Tasks see it only as a `BiFunction` of Node and the engine's folder, since each module may load its own copy of our
 * classes.
 */
abstract class EngineHost : BuildService<BuildServiceParameters.None>, BiFunction<File, File, File>, AutoCloseable {
    private class Running(val process: Process, val addressFile: File)

    private val running = HashMap<File, Running>()

    /**
     * Returns the file with the process's address. If it did not start, the file is empty and the task renders alone.
     */
    @Synchronized
    override fun apply(node: File, engineDir: File): File = running.getOrPut(engineDir) {
        val process = ProcessBuilder(node.path, engineDir.resolve("daemon.mjs").path, "--one-build")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start()
        // A temporary file is readable only by its owner, which keeps the address private.
        val addressFile = Files.createTempFile("composeproof-host", ".json").toFile()
        addressFile.writeText(process.inputStream.bufferedReader().readLine().orEmpty())
        Running(process, addressFile)
    }.addressFile

    /** The process ends when its input does, so it cannot outlive even a Gradle that was killed. */
    @Synchronized
    override fun close() = running.values.forEach {
        it.process.outputStream.close()
        if (!it.process.waitFor(10, TimeUnit.SECONDS)) it.process.destroyForcibly()
        it.addressFile.delete()
    }
}
