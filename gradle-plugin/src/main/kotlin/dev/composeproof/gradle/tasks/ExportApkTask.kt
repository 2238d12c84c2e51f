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

/** Describes an app to the engine's `device` feature. With `--package`, it also builds the APK. */
@UntrackedTask(because = "Each run of the command line needs its own answer")
abstract class ExportApkTask : ExportTask() {
    @get:Input
    abstract val appInfo: MapProperty<String, Any>

    /** An option rather than a Gradle property, so that each form has its own entry in the configuration cache. */
    @get:Internal
    @get:Option(option = "package", description = "Package the app.")
    abstract val shouldPackage: Property<Boolean>

    /** The APK's folder, or empty if the app is not packaged. */
    @get:InputFiles
    abstract val apkFolder: ConfigurableFileCollection

    @TaskAction
    fun export() {
        val packaged = appInfo.get() + apkFolder.files.map { "apkFolder" to it.path }
        sendToEngine(JsonOutput.toJson(packaged))
    }
}
