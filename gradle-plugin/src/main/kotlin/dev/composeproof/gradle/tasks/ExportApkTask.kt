package dev.composeproof.gradle.tasks

import groovy.json.JsonOutput
import org.gradle.api.file.ConfigurableFileCollection
import org.gradle.api.provider.MapProperty
import org.gradle.api.provider.Property
import org.gradle.api.tasks.Input
import org.gradle.api.tasks.InputFiles
import org.gradle.api.tasks.Internal
import org.gradle.api.tasks.TaskAction
import org.gradle.api.tasks.UntrackedTask
import org.gradle.api.tasks.options.Option

/** Tells src/features/device/app.ts what it needs to know of an app, which it packages under `--package`. */
@UntrackedTask(because = "Each run of the command line needs its own answer")
abstract class ExportApkTask : ExportTask() {
    @get:Input
    abstract val facts: MapProperty<String, Any>

    /** An option has its own entry in the configuration cache, where a property would replace the other's. */
    @get:Internal
    @get:Option(option = "package", description = "Package the app.")
    abstract val shouldPackage: Property<Boolean>

    /** One folder, or none. */
    @get:InputFiles
    abstract val apkFolder: ConfigurableFileCollection

    @TaskAction
    fun export() {
        val packaged = facts.get() + apkFolder.files.map { "apkFolder" to it.path }
        answer(JsonOutput.toJson(packaged))
    }
}
