package dev.composeproof.gradle.tasks

import dev.composeproof.gradle.generated.RecordTask
import java.io.File

/**
 * Gradle tracks only the output files that a task wrote, and `record` leaves matching goldens alone. Without this, it
 * would stay up to date after one of those is deleted or an orphan appears.
 */
internal fun watchUntouchedGoldens(task: RecordTask) {
    task.outputs.upToDateWhen {
        (it as RecordTask).run { listingFile.isFile && listingFile.readText() == listGoldens() }
    }
    task.doLast { (it as RecordTask).run { listingFile.writeText(listGoldens()) } }
}

private val RecordTask.listingFile: File
    get() = outputDir.get().asFile.resolve("goldens.txt")

private fun RecordTask.listGoldens(): String =
    goldens.asFileTree.sorted().joinToString("\n") { "$it ${it.length()} ${it.lastModified()}" }
