package dev.composeproof.gradle.tasks

import org.gradle.api.DefaultTask
import org.gradle.api.file.RegularFileProperty
import org.gradle.api.tasks.Internal
import org.gradle.api.tasks.TaskAction
import org.gradle.api.tasks.UntrackedTask

@UntrackedTask(because = "It only prints")
abstract class PrintFileTask : DefaultTask() {
    @get:Internal
    abstract val file: RegularFileProperty

    @TaskAction
    fun print() {
        file.get().asFile.takeIf { it.isFile }?.let { logger.quiet(it.readText().trimEnd()) }
    }
}
