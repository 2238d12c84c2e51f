package dev.composeproof.gradle.tasks

import org.gradle.api.Task
import java.io.File

/** An internal method of a task's outputs. No public API can decide after the task's action not to store them. */
private const val DO_NOT_STORE = "doNotStoreInCache"

/**
 * A preview may read what is no input of its task, such as a file beside the build or an environment variable. The
 * engine lists such reads in a file. While there is one, the task always runs, and the render cache spares the work.
 */
internal fun rerunForOutsideInputs(task: EngineTask) {
    task.outputs.upToDateWhen { !(it as EngineTask).outsideInputs.exists() }
    task.outputs.doNotCacheIf("A preview reads inputs that Gradle does not know") {
        (it as EngineTask).outsideInputs.exists() || it.doNotStoreMethod() == null
    }
    task.doLast { if ((it as EngineTask).outsideInputs.exists()) it.doNotStoreMethod()?.invoke(it.outputs) }
}

internal val EngineTask.outsideInputs: File
    get() = outputDir.get().asFile.resolve("outside-inputs.txt")

private fun Task.doNotStoreMethod() = outputs.javaClass.methods.find { it.name == DO_NOT_STORE }
