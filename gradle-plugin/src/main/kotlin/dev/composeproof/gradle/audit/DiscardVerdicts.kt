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

/** Runs as a build ends. Where it never got to a module's task, as after a compile error, an earlier pass must go. */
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
