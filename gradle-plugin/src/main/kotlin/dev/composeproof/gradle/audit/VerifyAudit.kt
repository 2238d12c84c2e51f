package dev.composeproof.gradle.audit

import dev.composeproof.gradle.generated.VerifyTask
import dev.composeproof.gradle.model.ModuleSettings
import org.gradle.api.Project
import org.gradle.api.flow.FlowProviders
import org.gradle.api.flow.FlowScope
import org.gradle.api.provider.Provider

private const val OUTPUT_DIR = "composeproof/verify"

/** Makes sure that a build which was asked to verify cannot pass, or leave passing results, without verifying. */
internal class VerifyAudit(
    private val project: Project,
    private val settings: ModuleSettings,
    private val flowScope: FlowScope,
    private val flowProviders: FlowProviders,
) {
    private val log = project.verifyLog()
    private val request = VerifyRequest(project.gradle.startParameter)
    private val modules get() = project.rootProject.allprojects

    fun install() {
        if (project.gradle.startParameter.isDryRun) return
        log.get().withPlugin += project.path
        val isNamed = request.namesTaskOf(project)
        if (isNamed) discardOwnVerdict()
        if (log.get().claim("discard")) discardVerdictsOfUnconfiguredModules()
        discardIfCheckNeverStarts()

        project.tasks.withType(VerifyTask::class.java).matching { it.name == VERIFY_TASK }.configureEach { task ->
            logWhenVerified(task, project.path, log)
            project.gradle.taskGraph.whenReady { graph ->
                if (!graph.hasTask(task)) return@whenReady
                log.get().scheduled += project.path
                log.get().flags += task.givenFlags()
                if (!isNamed) discardOwnVerdict()
                if (log.get().claim("audit")) auditGoldens(task)
            }
        }
    }

    private fun discardOwnVerdict() = discardUnlessVerified(project.provider { mapOf(project.path to ownOutputDir()) })

    /**
     * When a build script fails, Gradle does not configure the later modules. Their old results must be deleted too, so
     * they are assumed to use the default build folder.
     */
    private fun discardVerdictsOfUnconfiguredModules() {
        val named = modules.filter(request::namesTaskOf)
        if (named.isEmpty()) return
        discardUnlessVerified(project.provider { defaultOutputDirs(named) - log.get().withPlugin })
    }

    /** Only the task graph tells whether `check` verifies. A build that fails before it has one may have meant to. */
    private fun discardIfCheckNeverStarts() {
        val others = if (log.get().claim("check")) modules.filter(request::namesCheckOf) else emptyList()
        val own = listOf(project).filter(request::namesCheckOf)
        if (others.isEmpty() && own.isEmpty()) return

        var hasTaskGraph = false
        project.gradle.taskGraph.whenReady { hasTaskGraph = true }
        val outputDirs = project.provider {
            if (hasTaskGraph) emptyMap() else defaultOutputDirs(others) + own.associate { it.path to ownOutputDir() }
        }
        discardUnlessVerified(outputDirs)
    }

    private fun ownOutputDir(): String = project.layout.buildDirectory.dir(OUTPUT_DIR).get().asFile.path

    private fun defaultOutputDirs(modules: List<Project>): Map<String, String> =
        modules.associate { it.path to it.projectDir.resolve("build/$OUTPUT_DIR").path }

    private fun discardUnlessVerified(outputDirs: Provider<Map<String, String>>) {
        flowScope.always(DiscardVerdicts::class.java) {
            it.parameters.outputDirs.set(outputDirs)
            it.parameters.log.set(log)
        }
    }

    private fun auditGoldens(task: VerifyTask) = flowScope.always(AuditGoldens::class.java) { spec ->
        val parameters = spec.parameters
        parameters.hasFailed.set(flowProviders.buildWorkResult.map { it.failure.isPresent })
        parameters.rootDir.set(project.rootDir.path)
        parameters.coveredDir.set(request.coveredFolder()?.path)
        parameters.moduleDirs.set(modules.associate { it.path to it.projectDir.path })
        // Read lazily, since the other modules may not have registered yet.
        parameters.withPlugin.set(project.provider { log.get().withPlugin.toSet() })
        parameters.scheduled.set(project.provider { log.get().scheduled.toSet() })
        parameters.flags.set(project.provider { log.get().flags.sorted() })
        parameters.platform.set(project.providers.gradleProperty("composeproof.platform"))
        parameters.node.set(settings.text("node"))
        parameters.fetchedNode.set(task.fetchedNode.orNull?.path)
        parameters.gradleUserHome.set(project.gradle.gradleUserHomeDir.path)
        parameters.log.set(log)
    }
}

/**
 * Records that the task was not skipped. Gradle calls `upToDateWhen` only for a task that it does not skip. Under
 * `--rerun-tasks` it does not call it at all, so `doFirst` records it too.
 */
private fun logWhenVerified(task: VerifyTask, modulePath: String, log: Provider<out SharedSets>) {
    task.outputs.upToDateWhen {
        log.get().verified += modulePath
        true
    }
    task.doFirst {
        log.get().verified += modulePath
        // Deleted here because the engine may not even start, as when there is no Node.js.
        discardVerdict((it as VerifyTask).outputDir.get().asFile)
    }
}
