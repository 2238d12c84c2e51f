package dev.composeproof.gradle

import dev.composeproof.gradle.audit.VERIFY_TASK
import dev.composeproof.gradle.audit.VerifyAudit
import dev.composeproof.gradle.engine.EngineHost
import dev.composeproof.gradle.generated.ComposeProofExtension
import dev.composeproof.gradle.generated.ListTask
import dev.composeproof.gradle.generated.RecordTask
import dev.composeproof.gradle.generated.ReportTask
import dev.composeproof.gradle.generated.VerifyTask
import dev.composeproof.gradle.generated.registerEngineTasks
import dev.composeproof.gradle.model.EXTENSION_NAME
import dev.composeproof.gradle.model.ModuleInspector
import dev.composeproof.gradle.model.ModuleSettings
import dev.composeproof.gradle.node.NodeSupply
import dev.composeproof.gradle.tasks.EngineTask
import dev.composeproof.gradle.tasks.GoldenHistory
import dev.composeproof.gradle.tasks.PrintFileTask
import dev.composeproof.gradle.tasks.rerunForOutsideInputs
import dev.composeproof.gradle.tasks.trackPeers
import dev.composeproof.gradle.tasks.watchUntouchedGoldens
import org.gradle.api.Plugin
import org.gradle.api.Project
import org.gradle.api.flow.FlowProviders
import org.gradle.api.flow.FlowScope
import org.gradle.language.base.plugins.LifecycleBasePlugin
import javax.inject.Inject

private val JUDGING_TASKS = listOf(VERIFY_TASK, "composeproofRecord")

/** The `dev.composeproof` plugin. It adds a task for each of the engine's commands. */
abstract class ComposeProofPlugin : Plugin<Project> {
    @get:Inject
    protected abstract val flowScope: FlowScope

    @get:Inject
    protected abstract val flowProviders: FlowProviders

    override fun apply(project: Project) {
        project.requireSupportedVersions()
        project.guardAgainstCopiedCache()
        project.keepDryRunFromBeingReused()
        project.extensions.create(EXTENSION_NAME, ComposeProofExtension::class.java)
        val inspector = ModuleInspector(project, owner = "composeproof")
        val tasks = project.tasks
        val nodeSupply = NodeSupply(project, inspector.settings)
        val host = project.gradle.sharedServices.registerIfAbsent("composeproofEngine", EngineHost::class.java) {}

        tasks.registerEngineTasks()
        tasks.withType(EngineTask::class.java).configureEach { task ->
            task.group = "composeproof"
            inspector.describe(task.module)
            task.engineHost.set(host)
            task.usesService(host)
            task.rootDir.set(project.rootDir)
            describeInvocation(project, task)
            task.node.set(project.provider { inspector.settings.text("node") })
            task.fetchedNode.set(nodeSupply.executable)
            nodeSupply.fetchIfNeededBy(task)
            task.settingsFiles.from(project.provider { inspector.settings.files() })
            task.gradleUserHome.set(project.gradle.gradleUserHomeDir)
            task.runsInEveryModule.set(project.gradle.startParameter.taskNames.none { it.endsWith(":${task.name}") })
            task.outputDir.set(project.layout.buildDirectory.dir("composeproof/${task.command}"))
            task.outputs.doNotCacheIf("It is filtered") { (it as EngineTask).selectsOnlySome() }
            rerunForOutsideInputs(task)
        }
        for (readsGoldens in listOf(VerifyTask::class.java, ReportTask::class.java)) {
            tasks.withType(readsGoldens).configureEach { it.mustRunAfter(tasks.withType(RecordTask::class.java)) }
        }
        tasks.withType(ReportTask::class.java).configureEach { task ->
            val history = project.providers.of(GoldenHistory::class.java) {
                it.parameters.moduleDir.set(project.projectDir)
                it.parameters.goldensDir.set(task.module.goldensDir)
            }
            task.inputs.property("goldenHistory", history)
        }
        tasks.withType(RecordTask::class.java).configureEach(::watchUntouchedGoldens)
        project.trackPeers()
        project.refuseSkippedCompilation { task, graph ->
            val rendersHere = JUDGING_TASKS.any { graph.hasTask(project.absoluteProjectPath(it)) }
            rendersHere && inspector.targets.any { it.compileTaskName.orNull == task.name }
        }
        printListWhenUpToDate(project)
        verifyOnCheck(project, inspector.settings)
        VerifyAudit(project, inspector.settings, flowScope, flowProviders).install()
    }

    /** Only our own property is passed on: the values of others may be secrets. */
    private fun describeInvocation(project: Project, task: EngineTask) {
        val command = generateSequence(project.gradle) { it.parent }.last().startParameter
        val variant = project.providers.gradleProperty("composeproof.variant").orNull
        task.startDir.set(command.currentDir)
        task.buildTreePath.set(project.buildTreePath)
        task.buildFlags.addAll(listOfNotNull(variant?.let { "-Pcomposeproof.variant=$it" }))
        task.rendersAll.set(command.isRerunTasks || "--rerun" in command.taskNames)
        if (command.isOffline) task.buildFlags.add("--offline")
    }

    private fun verifyOnCheck(project: Project, settings: ModuleSettings) {
        val verify = project.provider { if (settings.verifiesOnCheck()) listOf(VERIFY_TASK) else emptyList() }
        project.plugins.withType(LifecycleBasePlugin::class.java) {
            project.tasks.named(LifecycleBasePlugin.CHECK_TASK_NAME) { check -> check.dependsOn(verify) }
        }
    }

    /** Prints the list from a second task, since the list task prints nothing when it is up to date. */
    private fun printListWhenUpToDate(project: Project) {
        val list = project.tasks.named("composeproofList", ListTask::class.java)
        val print = project.tasks.register("printComposeproofList", PrintFileTask::class.java) { task ->
            task.file.set(list.flatMap { it.summaryFile })
        }
        list.configure {
            it.printsSummary.set(false)
            it.finalizedBy(print)
        }
    }
}
