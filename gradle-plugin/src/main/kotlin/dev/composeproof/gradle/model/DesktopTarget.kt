package dev.composeproof.gradle.model

import org.gradle.api.Named
import org.gradle.api.NamedDomainObjectCollection
import org.gradle.api.Project
import org.gradle.api.Task
import org.gradle.api.artifacts.Configuration
import org.gradle.api.file.FileCollection
import org.gradle.api.provider.Provider

/** The main compilation of the module's JVM target, if it has one. */
internal fun desktopTarget(project: Project, notes: MutableList<String>): TargetInputs? {
    val target = jvmTarget(project, notes) ?: return null
    val compilation = target.read<NamedDomainObjectCollection<Any>>("compilations").getByName("main")
    val output = compilation.read<Any>("output")
    val runtime = project.configurations.getByName(compilation.read("runtimeDependencyConfigurationName"))
    val compileTask = compilation.read<Provider<Task>>("compileTaskProvider").get()
    val natives = skikoNatives(project, runtime)

    return project.objects.newInstance(TargetInputs::class.java).apply {
        platform.set("desktop")
        folder.set("desktop")
        targetName.set(target.name.ifEmpty { "jvm" })
        sources.from(compileTask.read<FileCollection>("sources"))
        classes.from(output.read<FileCollection>("classesDirs"))
        runtimeClasspath.from(
            output.read<FileCollection>("allOutputs"),
            natives,
            compilation.read<FileCollection>("runtimeDependencyFiles"),
        )
        runtimeClasspath.builtBy(compilation.read<String>("compileAllTaskName"))
        stableClasspath.from(natives, runtime.incoming.artifactView { it.componentFilter(::isStableLibrary) }.files)
        moduleDependencies.set(project.provider(runtime::moduleDependencies))
        compileTaskName.set(compileTask.name)
        compileClasspath.from(compilation.read<FileCollection>("compileDependencyFiles"))
        launcher.set(project.workerLauncher())
        composeVersion.set(project.provider { runtime.resolvedVersion("org.jetbrains.compose.ui:ui-desktop") })
    }
}

private fun jvmTarget(project: Project, notes: MutableList<String>): Named? {
    val kotlin = project.extensions.findByName("kotlin") ?: return null
    if (project.pluginManager.hasPlugin("org.jetbrains.kotlin.jvm")) return kotlin.read("target")
    if (!project.pluginManager.hasPlugin("org.jetbrains.kotlin.multiplatform")) return null

    val targets = project.kotlinTargets()
        .filter { it.read<Any>("platformType").toString() == "jvm" && !it.isAndroidLibraryTarget() }
    val chosen = targets.find { it.name == "desktop" } ?: targets.find { it.name == "jvm" } ?: targets.firstOrNull()
    if (targets.size > 1) notes += "Of its JVM targets, only '${chosen?.name}' is rendered."
    return chosen
}

/** Resolves Skia's native library, which only applications depend on. Its version must match the Skiko classes. */
private fun skikoNatives(project: Project, runtime: Configuration): FileCollection {
    val natives = project.configurations.detachedConfiguration().setTransitive(false)
    natives.withDependencies { dependencies ->
        runtime.resolvedVersion("org.jetbrains.skiko:skiko-awt")?.let { version ->
            dependencies.add(project.dependencies.create("org.jetbrains.skiko:skiko-awt-runtime-${host()}:$version"))
        }
    }
    return natives
}

private fun host(): String {
    val name = System.getProperty("os.name").lowercase()
    val system = when {
        name.startsWith("mac") -> "macos"
        name.startsWith("windows") -> "windows"
        else -> "linux"
    }
    return system + if (System.getProperty("os.arch") in setOf("aarch64", "arm64")) "-arm64" else "-x64"
}
