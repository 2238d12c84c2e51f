package dev.composeproof.gradle.model

import dev.composeproof.gradle.generated.SourceFolders
import org.gradle.api.Project
import org.gradle.api.provider.Provider
import java.io.File

private val CODE = listOf("kotlin", "java")
private val RESOURCES = listOf("resources", "res", "assets", "manifest")

/** The prefix of a task of each source set. Only it shows where `customDirectory` has put the Compose Resources. */
private const val COMPOSE_RESOURCES_TASK = "copyNonXmlValueResourcesFor"

/**
 * The source folders of this module, and of the other modules if they do not export their own. A module that cannot be
 * read is left out, and every run that depends on it then falls back to Gradle.
 */
internal fun sourceFoldersFor(project: Project): List<SourceFolders> {
    val command = project.gradle.startParameter
    val isEveryModuleAsked = "composeproofExportModel" in command.taskNames
    val mayReadOthers = command.readIfPresent("isolatedProjects")?.call("get") == false
    val modules = if (mayReadOthers && !isEveryModuleAsked) project.rootProject.allprojects else setOf(project)
    return modules.mapNotNull { module ->
        runCatching { module.sourceFolders() }
            .onFailure { project.logger.info("ComposeProof could not read the source sets of ${module.path}.", it) }
            .getOrNull()
    }
}

private fun Project.sourceFolders(): SourceFolders {
    val ofPlugins = listOf("kotlin", "android").map { extensions.findByName(it)?.readIfPresent("sourceSets") }
    val containers = ofPlugins + extensions.findByName("sourceSets")
    val sourceSets = containers.filterIsInstance<Iterable<*>>().flatten().filterNotNull()
    fun pathsOf(kinds: List<String>) = sourceSets.flatMap { kinds.mapNotNull(it::readIfPresent) }.flatMap(::pathsIn)

    val buildDir = layout.buildDirectory.get().asFile
    fun unlessGenerated(paths: List<File>) = paths.filterNot { it.startsWith(buildDir) }.map { it.path }.distinct()
    return SourceFolders(
        module = path,
        code = unlessGenerated(pathsOf(CODE)),
        resources = unlessGenerated(pathsOf(RESOURCES) + composeResources()),
    )
}

/** Android's manifest is a single file. Every other kind of source is a set of folders. */
private fun pathsIn(sources: Any): List<File> {
    val folders = sources.readIfPresent("srcDirs") as Iterable<*>? ?: listOf(sources.read<File>("srcFile"))
    return folders.filterIsInstance<File>()
}

private fun Project.composeResources(): List<File> = tasks.names
    .filter { it.startsWith(COMPOSE_RESOURCES_TASK) }
    .mapNotNull { tasks.getByName(it).read<Provider<*>>("originalResourcesDir").orNull?.read<File>("asFile") }
