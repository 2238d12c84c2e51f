package dev.composeproof.gradle

import dev.composeproof.gradle.tasks.EngineTask
import org.gradle.StartParameter
import org.gradle.api.InvalidUserCodeException
import org.gradle.api.Project
import org.gradle.api.provider.ValueSource
import org.gradle.api.provider.ValueSourceParameters
import java.io.File
import javax.inject.Inject

private val SETTINGS_SCRIPTS = listOf("settings.gradle.kts", "settings.gradle")

/**
 * If a project is copied with its configuration cache, Gradle reuses that cache and builds the original:
 * https://github.com/gradle/gradle/issues/36392. Our tasks would then check and replace the original's goldens.
 */
internal fun Project.guardAgainstCopiedCache() {
    // Reading this value makes it an input of the configuration cache.
    providers.of(WorkingDirBuildRoot::class.java) {}.get()

    // With --project-dir the working directory does not identify the build, so tasks check again as they run.
    val command = objects.newInstance(CurrentCommand::class.java)
    val configured = command.build()
    tasks.withType(EngineTask::class.java).configureEach { task ->
        task.onlyIf("The configuration is this project's own") {
            if (command.build() == configured) return@onlyIf true
            // Gradle leaves a plain GradleException from onlyIf out of its report, and prints this kind.
            throw InvalidUserCodeException(
                "Gradle reused the configuration cache of $configured in ${command.build()}. " +
                    "Delete .gradle/configuration-cache there, and run again.",
            )
        }
    }
}

abstract class WorkingDirBuildRoot : ValueSource<String, ValueSourceParameters.None> {
    override fun obtain(): String = enclosingBuildRoot(File(System.getProperty("user.dir")))
}

/** Gives the running command's build, even from the configuration cache, which injects services afresh. */
abstract class CurrentCommand {
    @get:Inject
    abstract val startParameter: StartParameter

    fun build(): String = enclosingBuildRoot(startParameter.currentDir)
}

private fun enclosingBuildRoot(folder: File): String {
    val upwards = generateSequence(folder.canonicalFile) { it.parentFile }
    return (upwards.find { parent -> SETTINGS_SCRIPTS.any { parent.resolve(it).isFile } } ?: upwards.first()).path
}
