package dev.composeproof.gradle

import dev.composeproof.gradle.tasks.EngineTask
import org.gradle.api.Project
import org.gradle.api.provider.ValueSource
import org.gradle.api.provider.ValueSourceParameters
import java.util.UUID

/**
 * A dry run sets up no audit and fetches no Node.js. Gradle would give its configuration to the next real run, which
 * could then pass with goldens unchecked.
 */
internal fun Project.keepDryRunFromBeingReused() {
    if (!gradle.startParameter.isDryRun) return
    tasks.withType(EngineTask::class.java).configureEach { task ->
        gradle.taskGraph.whenReady { if (it.hasTask(task)) providers.of(NeverTheSame::class.java) {}.get() }
    }
}

/** As an input of the configuration cache, it makes the entry stale at once. */
abstract class NeverTheSame : ValueSource<String, ValueSourceParameters.None> {
    override fun obtain(): String = UUID.randomUUID().toString()
}
