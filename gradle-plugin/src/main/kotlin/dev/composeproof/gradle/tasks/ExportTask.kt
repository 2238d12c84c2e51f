package dev.composeproof.gradle.tasks

import org.gradle.api.DefaultTask
import org.gradle.api.provider.ProviderFactory
import org.gradle.api.tasks.UntrackedTask
import java.nio.file.Files
import java.nio.file.Path
import javax.inject.Inject

/**
 * Passes JSON to the engine through a file, in a folder that the engine names. The log cannot be used for this, since a
 * build may print into the middle of a line.
 */
@UntrackedTask(because = "Each run of the command line needs its own answer")
abstract class ExportTask : DefaultTask() {
    @get:Inject
    protected abstract val providers: ProviderFactory

    /** The folder is read only when the task runs, so its changing name does not invalidate the configuration cache. */
    protected fun sendToEngine(json: String) {
        val variable = providers.environmentVariable("COMPOSEPROOF_ANSWER_DIR")
        val folder = providers.systemProperty("composeproof.answerDir").orElse(variable).orNull
        if (folder == null) return logger.quiet(json)
        Files.writeString(Files.createTempFile(Path.of(folder), "answer", ".json"), json)
    }
}
