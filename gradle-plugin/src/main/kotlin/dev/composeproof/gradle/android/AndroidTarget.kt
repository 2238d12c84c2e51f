package dev.composeproof.gradle.android

import dev.composeproof.gradle.model.ModuleSettings
import dev.composeproof.gradle.model.TargetInputs
import dev.composeproof.gradle.model.isKotlinLibrary
import dev.composeproof.gradle.model.isStableLibrary
import dev.composeproof.gradle.model.moduleDependencies
import dev.composeproof.gradle.model.read
import dev.composeproof.gradle.model.resolvedVersion
import dev.composeproof.gradle.model.workerLauncher
import org.gradle.api.Project
import org.gradle.api.Task
import org.gradle.api.file.FileCollection

/** A variant's own classes and libraries, with the resources that AGP packages for its unit tests. No test is built. */
internal fun androidTarget(
    project: Project,
    variant: AndroidVariant,
    testConfig: Task,
    settings: ModuleSettings,
): TargetInputs {
    val title = variant.name.capitalized()
    val unitTest = checkNotNull(variant.unitTestName).capitalized()
    fun tasksNamed(vararg names: String): List<Task> = names.mapNotNull(project.tasks::findByName)

    // AGP generates a library's final R classes, including those of its dependencies, only for its tests.
    val rClasses = project.files(tasksNamed("process${unitTest}Resources")).filter { it.name == R_JAR }
    // An app's are among its classes, but in a jar of another name once Hilt or the like has rewritten those.
    val appRClasses = project.files(tasksNamed("process${title}Resources")).filter { it.name == R_JAR }
    val compileTasks = tasksNamed("compile${title}Kotlin", "compile${title}KotlinAndroid", "compile$title")
    val launcher = project.workerLauncher()
    val javaVersion = launcher.get().metadata.languageVersion.asInt()
    val robolectric = Robolectric(project, javaVersion)

    val runnable = Robolectric.apiLevelsOn(javaVersion)
    val levels = variant.minSdk.coerceIn(runnable)..runnable.last
    val defaultLevel = (settings.text("apiLevel")?.toIntOrNull() ?: Robolectric.DEFAULT_API_LEVEL).coerceIn(levels)
    val android = project.objects.newInstance(AndroidInputs::class.java).apply {
        oldestApiLevel.set(levels.first)
        newestApiLevel.set(levels.last)
        minSdk.set(variant.minSdk)
        defaultApiLevel.set(defaultLevel)
        val wanted = requestedApiLevels(project, settings).map { it.coerceIn(levels) } + defaultLevel
        sdkJars.from(wanted.toSortedSet().map(robolectric::sdkJar))
        sandboxClasspath.from(robolectric.allLibraries, variant.dependencies(CLASSES_JAR, ::isKotlinLibrary))
        resources.from(testConfig.inputs.files)
    }

    return project.objects.newInstance(TargetInputs::class.java).also { target ->
        target.platform.set("android")
        target.targetName.set(variant.name)
        // Flavours look different, so each has goldens of its own.
        val isPlain = variant.name == "debug" || variant.buildType == null
        target.folder.set(if (isPlain) "android" else "android-${variant.name}")
        target.sources.from(compileTasks.map { it.read<FileCollection>("sources") })
        target.classes.from(variant.classes.filter { it.name != R_JAR })
        target.runtimeClasspath.from(
            robolectric.ownLibraries,
            testConfig,
            rClasses,
            variant.classes,
            appRClasses,
            tasksNamed("process${title}JavaRes"),
            variant.dependencies(CLASSES_JAR),
            variant.dependencies(JAVA_RESOURCES),
            robolectric.sharedLibraries,
        )
        target.stableClasspath.from(
            robolectric.ownLibraries,
            testConfig,
            rClasses,
            variant.classes.filter { it.name == R_JAR },
            appRClasses,
            variant.dependencies(CLASSES_JAR, ::isStableLibrary),
            variant.dependencies(JAVA_RESOURCES, ::isStableLibrary),
            robolectric.sharedLibraries,
        )
        target.moduleDependencies.set(project.provider { variant.runtimeConfiguration.moduleDependencies() })
        target.compileTaskName.set(compileTasks.singleOrNull()?.name)
        target.compileClasspath.from(variant.compileClasspath)
        target.launcher.set(launcher)
        target.composeVersion.set(project.provider { variant.runtimeConfiguration.resolvedVersion(*COMPOSE_UI) })
        target.android.set(android)
    }
}

private val COMPOSE_UI = arrayOf("androidx.compose.ui:ui-android", "androidx.compose.ui:ui")

private fun requestedApiLevels(project: Project, settings: ModuleSettings): Set<Int> {
    val inSources = project.providers.of(ApiLevelsInSources::class.java) {
        it.parameters.sourceDir.set(project.layout.projectDirectory.dir("src"))
    }
    return inSources.get() + settings.apiLevels()
}
