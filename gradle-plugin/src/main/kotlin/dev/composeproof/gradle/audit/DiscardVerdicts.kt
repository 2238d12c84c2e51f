package dev.composeproof.gradle.audit

import org.gradle.api.flow.FlowAction
import org.gradle.api.flow.FlowParameters
import org.gradle.api.provider.MapProperty
import org.gradle.api.provider.Property
import org.gradle.api.tasks.Input
import java.io.File

/** src/features/ci/verdict-files.ts names the same files. */
private val VERDICT_FILES =
    listOf("junit.xml", "results.json", "summary.md", "report/index.html", "report/composeproof-results.json")

internal fun discardVerdict(outputDir: File) = VERDICT_FILES.forEach { outputDir.resolve(it).delete() }

/**
 * Runs at the end of a build. Deletes the old results of each module whose verify task was never reached, as after a
 * compile error, so that they cannot be taken for a pass.
 */
abstract class DiscardVerdicts : FlowAction<DiscardVerdicts.Parameters> {
    interface Parameters : FlowParameters {
        /** The output folder of each task that was asked for, by the path of its module. */
        @get:Input
        val outputDirs: MapProperty<String, String>

        @get:Input
        val log: Property<SharedSets>
    }

    override fun execute(parameters: Parameters) {
        val unverified = parameters.outputDirs.get() - parameters.log.get().verified
        unverified.values.forEach { discardVerdict(File(it)) }
    }
}
