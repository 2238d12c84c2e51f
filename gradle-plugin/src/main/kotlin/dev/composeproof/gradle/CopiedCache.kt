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
 * In a copy of a project, Gradle reuses the configuration cache that came along, and so builds the original:
 * https://github.com/gradle/gradle/issues/36392. Our tasks would then check and replace the original's goldens.
 */
internal fun Project.distrustCopiedCache() {
    // Reading it makes it an input of the cache.
    providers.of(BuildOfWorkingDir::class.java) {}.get()

    // With --project-dir the working folder tells nothing, and the truth is known only once tasks run.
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

abstract class BuildOfWorkingDir : ValueSource<String, ValueSourceParameters.None> {
    override fun obtain(): String = buildAround(File(System.getProperty("user.dir")))
}

/** An injected service is looked up anew when the configuration is loaded from the cache. */
abstract class CurrentCommand {
    @get:Inject
    abstract val startParameter: StartParameter

    fun build(): String = buildAround(startParameter.currentDir)
}

private fun buildAround(folder: File): String {
    val upwards = generateSequence(folder.canonicalFile) { it.parentFile }
    return (upwards.find { parent -> SETTINGS_SCRIPTS.any { parent.resolve(it).isFile } } ?: upwards.first()).path
}
