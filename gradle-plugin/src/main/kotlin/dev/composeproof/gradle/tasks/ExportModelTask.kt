package dev.composeproof.gradle.tasks

import dev.composeproof.gradle.model.ModuleInputs
import org.gradle.api.tasks.Nested
import org.gradle.api.tasks.TaskAction
import org.gradle.api.tasks.UntrackedTask
import org.gradle.api.tasks.options.Option

/** Builds the module and exports its model to the engine. */
@UntrackedTask(because = "Each run of the command line needs its own answer")
abstract class ExportModelTask : ExportTask() {
    @get:Nested
    abstract val module: ModuleInputs

    /** An option rather than a property, so that each form has its own entry in the configuration cache. */
    @Option(option = "with-compiler", description = "Says how each target is compiled.")
    fun includeCompiler(wanted: Boolean) = module.withCompiler.set(wanted)

    @TaskAction
    fun export() = sendToEngine(module.toJson())
}
