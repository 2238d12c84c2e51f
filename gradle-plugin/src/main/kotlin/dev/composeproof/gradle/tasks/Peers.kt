package dev.composeproof.gradle.tasks

import org.gradle.api.Project
import org.gradle.api.provider.Provider
import org.gradle.api.services.BuildService
import org.gradle.api.services.BuildServiceParameters
import java.util.concurrent.ConcurrentHashMap
import java.util.function.Function

/**
 * For each task name, the modules in which that task is about to run. With isolated projects a module may ask the task
 * graph only about its own tasks, so each registers here. Modules see this service as a `Function`, since each may load
 * its own copy of our classes.
 */
abstract class ScheduledModules : BuildService<BuildServiceParameters.None>, Function<String, MutableSet<String>> {
    private val modules = ConcurrentHashMap<String, MutableSet<String>>()

    override fun apply(taskName: String): MutableSet<String> =
        modules.computeIfAbsent(taskName) { ConcurrentHashMap.newKeySet() }
}

/** Tells a filtered task the other modules in which it runs. */
internal fun Project.trackPeers() {
    val service: Provider<out Function<String, MutableSet<String>>> =
        gradle.sharedServices.registerIfAbsent("composeproofScheduledModules", ScheduledModules::class.java) {}

    tasks.withType(EngineTask::class.java).configureEach { task ->
        val scheduled = service.get().apply(task.name)
        gradle.taskGraph.whenReady { graph -> if (graph.hasTask(task)) scheduled += path }
        task.peers.set(provider { if (task.selectsOnlySome()) (scheduled - path).sorted() else emptyList() })
    }
}
