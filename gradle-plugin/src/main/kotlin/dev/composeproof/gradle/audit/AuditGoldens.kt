package dev.composeproof.gradle.audit

import dev.composeproof.gradle.engine.NodeLocator
import dev.composeproof.gradle.engine.unpackEngine
import dev.composeproof.gradle.generated.AuditRequest
import dev.composeproof.gradle.generated.AuditedModule
import groovy.json.JsonGenerator
import org.gradle.api.GradleException
import org.gradle.api.flow.FlowAction
import org.gradle.api.flow.FlowParameters
import org.gradle.api.provider.ListProperty
import org.gradle.api.provider.MapProperty
import org.gradle.api.provider.Property
import org.gradle.api.provider.SetProperty
import org.gradle.api.tasks.Input
import org.gradle.api.tasks.Optional
import java.io.File

/**
 * Runs at the end of a build, and has the engine look for goldens that no module's task checked. It is a flow action
 * rather than a task, so that disabling a module's tasks cannot disable it too.
 */
abstract class AuditGoldens : FlowAction<AuditGoldens.Parameters> {
    interface Parameters : FlowParameters {
        @get:Input
        val hasFailed: Property<Boolean>

        @get:Input
        val rootDir: Property<String>

        @get:Input
        @get:Optional
        val coveredDir: Property<String>

        /** The folder of every module of the build, by its path. */
        @get:Input
        val moduleDirs: MapProperty<String, String>

        @get:Input
        val withPlugin: SetProperty<String>

        @get:Input
        val scheduled: SetProperty<String>

        @get:Input
        val flags: ListProperty<String>

        @get:Input
        @get:Optional
        val platform: Property<String>

        @get:Input
        @get:Optional
        val node: Property<String>

        @get:Input
        @get:Optional
        val fetchedNode: Property<String>

        @get:Input
        val gradleUserHome: Property<String>

        @get:Input
        val log: Property<SharedSets>
    }

    override fun execute(parameters: Parameters) {
        // After a failure, reporting the tasks that did not run would only distract from the real cause.
        if (parameters.hasFailed.get()) return
        val fetched = parameters.fetchedNode.orNull?.let(::File)
        val node = NodeLocator(System.getenv()).find(parameters.node.orNull, File(parameters.rootDir.get()), fetched)
        val script = unpackEngine(File(parameters.gradleUserHome.get())).resolveSibling("audit.mjs")
        val process = ProcessBuilder(node.path, script.path).redirectErrorStream(true).start()
        val json = JsonGenerator.Options().excludeNulls().build().toJson(requestOf(parameters))
        process.outputStream.use { it.write(json.toByteArray()) }
        val text = process.inputStream.bufferedReader().use { it.readText() }.trimEnd()
        if (process.waitFor() != 0) throw GradleException(text.ifEmpty { "ComposeProof could not audit the goldens." })
    }

    private fun requestOf(parameters: Parameters): AuditRequest {
        fun valuesOf(flag: String) = parameters.flags.get().filter { it.startsWith(flag) }.map { it.removePrefix(flag) }
        return AuditRequest(
            root = parameters.rootDir.get(),
            coveredDir = parameters.coveredDir.orNull,
            modules = parameters.moduleDirs.get().map { (path, dir) ->
                AuditedModule(path, dir, taskOf(path, parameters))
            },
            platform = parameters.platform.orNull,
            filters = valuesOf("--filter="),
            ids = valuesOf("--id="),
        )
    }

    private fun taskOf(path: String, parameters: Parameters): String = when (path) {
        in parameters.log.get().verified -> "verified"
        in parameters.scheduled.get() -> "skipped"
        in parameters.withPlugin.get() -> "notRequested"
        else -> "absent"
    }
}
