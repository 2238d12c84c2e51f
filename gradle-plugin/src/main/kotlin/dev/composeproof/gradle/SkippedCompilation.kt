package dev.composeproof.gradle

import dev.composeproof.gradle.model.read
import org.gradle.api.InvalidUserCodeException
import org.gradle.api.Project
import org.gradle.api.Task
import org.gradle.api.execution.TaskExecutionGraph
import org.gradle.api.file.DirectoryProperty
import org.gradle.api.internal.TaskInternal
import java.io.File

private val COMPILE_TASK_TYPES =
    setOf("org.jetbrains.kotlin.gradle.tasks.KotlinCompile", "org.gradle.api.tasks.compile.JavaCompile")

/**
 * A compile task that a script skips leaves the classes of an earlier build, which would pass whatever the sources now
 * say. Such a task fails the build instead, if [isRendered] says that previews run on its classes.
 */
internal fun Project.refuseSkippedCompilation(isRendered: (Task, TaskExecutionGraph) -> Boolean) {
    tasks.configureEach { task ->
        if (!isCompileTask(task)) return@configureEach
        gradle.taskGraph.whenReady { graph -> if (graph.hasTask(task) && isRendered(task, graph)) refuseSkipping(task) }
    }
}

private fun isCompileTask(task: Task): Boolean =
    generateSequence<Class<*>>(task.javaClass) { it.superclass }.any { it.name in COMPILE_TASK_TYPES }

private fun refuseSkipping(task: Task) {
    val classesDir = task.read<DirectoryProperty>("destinationDirectory").get().asFile
    val isEnabled = task.enabled
    // No public API gives the conditions that a task already has.
    val conditions = (task as TaskInternal).onlyIf
    task.enabled = true
    task.setOnlyIf("The build's own conditions hold") {
        val runs = isEnabled && conditions.isSatisfiedBy(it as TaskInternal)
        if (!runs) requireNoClasses(it.path, classesDir)
        runs
    }
}

private fun requireNoClasses(taskPath: String, classesDir: File) {
    if (classesDir.walk().none { it.extension == "class" }) return
    // Gradle leaves a plain GradleException from onlyIf out of its report, and prints this kind.
    throw InvalidUserCodeException(
        "A script skips $taskPath, so previews would show the classes of an earlier build. " +
            "Let that task run, or delete $classesDir.",
    )
}
