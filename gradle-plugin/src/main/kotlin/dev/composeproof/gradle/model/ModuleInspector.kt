package dev.composeproof.gradle.model

import dev.composeproof.gradle.android.AndroidModule
import org.gradle.api.Project

/**
 * Works out what a module offers for rendering. The plugin and the init script share it, and may both be applied:
 * [owner] keeps the names of their helper tasks apart.
 */
internal class ModuleInspector(private val project: Project, owner: String) {
    val settings = ModuleSettings(project)
    private val notes = mutableListOf<String>()

    private val usesCompose get() = COMPOSE_PLUGINS.any(project.pluginManager::hasPlugin)

    private val includedBuilds get() = project.gradle.includedBuilds.map { it.projectDir }

    private val android = AndroidModule(project, settings, owner) { usesCompose }

    /** Lazy, since targets are only known once the build script has run. */
    val targets: List<TargetInputs> by lazy {
        val platform = settings.text("platform")
        if (!usesCompose) return@lazy emptyList()
        val found = listOfNotNull(
            if (platform != "android") desktopTarget(project, notes) else null,
            if (platform != "desktop") android.target(notes) else null,
        ).filter(::isCompiled)
        if (found.isEmpty() && platform == null && notes.isEmpty()) notes += "Skipped: it has no JVM or Android target."
        found
    }

    private val compiledTargets: List<TargetInputs> by lazy {
        targets.onEach { target ->
            if (target.hasSeveralCompilations.getOrElse(false)) return@onEach
            val task = target.compileTaskName.orNull?.let(project.tasks::getByName)
            val compiler = task?.let { compilerOf(project, it) }
            compiler?.hiltClassesDir?.set(hiltClassesOf(project, target.targetName.get()))
            target.compiler.set(compiler)
        }
    }

    /** False if the compile task is disabled, since classes from an earlier build may not match the current sources. */
    private fun isCompiled(target: TargetInputs): Boolean {
        val task = target.compileTaskName.orNull?.let(project.tasks::getByName) ?: return true
        if (!task.enabled) notes += "Skipped on ${target.platform.get()}: its task ${task.name} is disabled."
        return task.enabled
    }

    fun describe(module: ModuleInputs) {
        module.path.set(project.path)
        module.projectDir.set(project.layout.projectDirectory)
        module.buildDir.set(project.layout.buildDirectory)
        module.usesCompose.set(project.provider { usesCompose })
        module.targets.set(project.provider { if (module.withCompiler.getOrElse(false)) compiledTargets else targets })
        module.outsideDirs.set(project.provider(::outsideDirs))
        module.sourceFolders.set(project.provider { sourceFolders(module) })
        module.includedBuilds.set(project.provider { includedBuilds.map { it.path } })
        module.notes.set(project.provider { targets.let { notes } })
        module.settings.set(project.provider { settings.forEngine() })
        module.goldensDir.set(project.provider { settings.goldensDir() })
        module.readFromFile.set(project.provider { settings.readFromFile() })
    }

    /** Source folders are needed only by a process that has a resident compiler. */
    private fun sourceFolders(module: ModuleInputs) =
        if (module.withCompiler.getOrElse(false)) sourceFoldersFor(project) else emptyList()

    private fun outsideDirs(): List<String> {
        val modules = project.rootProject.allprojects.map { it.projectDir }
        return (modules + includedBuilds).filterNot { it.startsWith(project.rootDir) }.map { it.path }
    }

    private companion object {
        val COMPOSE_PLUGINS = listOf("org.jetbrains.kotlin.plugin.compose", "org.jetbrains.compose")
    }
}
