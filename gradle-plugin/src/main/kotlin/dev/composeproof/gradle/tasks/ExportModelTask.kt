package dev.composeproof.gradle.tasks

import dev.composeproof.gradle.model.ModuleInputs
import org.gradle.api.DefaultTask
import org.gradle.api.tasks.Nested
import org.gradle.api.tasks.TaskAction
import org.gradle.api.tasks.UntrackedTask

/** Builds the module and prints its model for src/model/gradle-build.ts to pick up. */
@UntrackedTask(because = "It only prints")
abstract class ExportModelTask : DefaultTask() {
    @get:Nested
    abstract val module: ModuleInputs

    @TaskAction
    fun export() = logger.quiet("composeproof-model:${module.toJson()}")
}
