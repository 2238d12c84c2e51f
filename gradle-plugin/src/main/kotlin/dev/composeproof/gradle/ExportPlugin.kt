package dev.composeproof.gradle

import dev.composeproof.gradle.android.AndroidApplication
import dev.composeproof.gradle.model.ModuleInspector
import dev.composeproof.gradle.tasks.ExportApkTask
import dev.composeproof.gradle.tasks.ExportModelTask
import org.gradle.api.Plugin
import org.gradle.api.Project

/** Adds the export tasks. The command line's init script applies it to every module. */
class ExportPlugin : Plugin<Project> {
    override fun apply(project: Project) {
        project.requireSupportedVersions()
        project.guardAgainstCopiedCache()
        // The command line's builds compile nothing but what is rendered.
        project.refuseSkippedCompilation { _, _ -> true }
        val inspector = ModuleInspector(project, owner = "composeproofExport")
        project.tasks.register("composeproofExportModel", ExportModelTask::class.java) { inspector.describe(it.module) }
        val application = AndroidApplication(project, inspector)
        project.tasks.register("composeproofExportApk", ExportApkTask::class.java) { application.describe(it) }
    }
}
