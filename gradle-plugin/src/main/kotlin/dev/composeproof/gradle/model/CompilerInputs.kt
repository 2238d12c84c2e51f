package dev.composeproof.gradle.model

import dev.composeproof.gradle.generated.CompilerModel
import org.gradle.api.Project
import org.gradle.api.Task
import org.gradle.api.artifacts.ExternalModuleDependency
import org.gradle.api.file.ConfigurableFileCollection
import org.gradle.api.file.DirectoryProperty
import org.gradle.api.file.FileCollection
import org.gradle.api.provider.ListProperty
import org.gradle.api.provider.Property
import org.gradle.api.tasks.Classpath
import org.gradle.api.tasks.Input
import org.gradle.api.tasks.Optional
import java.io.File

private const val ARGUMENTS_RESOLVER = "org.jetbrains.kotlin.gradle.plugin.ide.IdeCompilerArgumentsResolver"
private val PROCESSOR_PLUGINS =
    listOf("com.google.devtools.ksp", "org.jetbrains.kotlin.kapt", "com.android.legacy-kapt")
private val PROCESSOR_CONFIGURATION = Regex("(ksp|kapt).*")

abstract class CompilerInputs {
    @get:Classpath
    abstract val classpath: ConfigurableFileCollection

    @get:Input
    abstract val arguments: ListProperty<String>

    @get:Classpath
    abstract val plugins: ConfigurableFileCollection

    @get:Classpath
    abstract val libraries: ConfigurableFileCollection

    @get:Input
    abstract val outputDir: Property<String>

    @get:Input
    @get:Optional
    abstract val hiltClassesDir: Property<String>

    @get:Input
    abstract val processors: ListProperty<String>

    fun toModel() = CompilerModel(
        classpath = classpath.existingPaths(),
        arguments = arguments.get(),
        plugins = plugins.existingPaths(),
        libraries = libraries.existingPaths(),
        outputDir = hiltClassesDir.orNull?.takeIf { File(it).hasClassesOf(File(outputDir.get())) } ?: outputDir.get(),
        processors = processors.get(),
    )
}

/**
 * The compile task's settings. Null if this Kotlin plugin does not expose them, and Gradle then compiles every edit.
 */
internal fun compilerOf(project: Project, task: Task): CompilerInputs? = runCatching {
    project.objects.newInstance(CompilerInputs::class.java).apply {
        val compiler = project.configurations.getByName("kotlinCompilerClasspath")
        classpath.from(compiler.incoming.artifactView { it.lenient(true) }.files)
        arguments.set(argumentsOf(project, task))
        plugins.from(task.read<FileCollection>("pluginClasspath"))
        libraries.from(task.read<FileCollection>("libraries"))
        outputDir.set(task.read<DirectoryProperty>("destinationDirectory").get().asFile.path)
        processors.set(processorGroupsOf(project))
    }
}.onFailure { project.logger.info("ComposeProof could not read the settings of ${task.path}.", it) }.getOrNull()

private fun processorGroupsOf(project: Project): List<String> {
    if (PROCESSOR_PLUGINS.none(project.pluginManager::hasPlugin)) return emptyList()
    // Those of tests count too, since a name such as `kspAbTest` may be a flavour's.
    val configurations = project.configurations.names.filter(PROCESSOR_CONFIGURATION::matches)
    val declared = configurations.flatMap { project.configurations.getByName(it).allDependencies }
    return declared.map { (it as? ExternalModuleDependency)?.group.orEmpty() }.distinct().ifEmpty { listOf("") }
}

/**
 * Uses the API that IntelliJ uses. It does not need the classpath, which cannot be resolved until its tasks have run.
 */
private fun argumentsOf(project: Project, task: Task): List<String> {
    val resolver = task.staticField(ARGUMENTS_RESOLVER, "Companion").call("instance", project)
    return (checkNotNull(resolver).call("resolveCompilerArguments", task) as List<*>).map { it.toString() }
}
