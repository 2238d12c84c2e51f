package dev.composeproof.gradle.model

import dev.composeproof.gradle.android.AndroidInputs
import dev.composeproof.gradle.generated.TargetModel
import org.gradle.api.file.ConfigurableFileCollection
import org.gradle.api.file.FileCollection
import org.gradle.api.provider.ListProperty
import org.gradle.api.provider.Property
import org.gradle.api.tasks.Classpath
import org.gradle.api.tasks.Input
import org.gradle.api.tasks.InputFiles
import org.gradle.api.tasks.Internal
import org.gradle.api.tasks.Nested
import org.gradle.api.tasks.Optional
import org.gradle.api.tasks.PathSensitive
import org.gradle.api.tasks.PathSensitivity
import org.gradle.jvm.toolchain.JavaLauncher

/** One compilation that can be rendered, as task inputs. */
abstract class TargetInputs {
    @get:Input
    abstract val platform: Property<String>

    @get:Input
    abstract val targetName: Property<String>

    @get:Input
    abstract val folder: Property<String>

    /** An input besides the classes, since line numbers and annotations with SOURCE retention are read from here. */
    @get:InputFiles
    @get:PathSensitive(PathSensitivity.RELATIVE)
    abstract val sources: ConfigurableFileCollection

    @get:Classpath
    abstract val classes: ConfigurableFileCollection

    @get:Classpath
    abstract val runtimeClasspath: ConfigurableFileCollection

    /** Not an input of its own, since it is a subset of [runtimeClasspath]. */
    @get:Internal
    abstract val stableClasspath: ConfigurableFileCollection

    @get:Classpath
    abstract val compileClasspath: ConfigurableFileCollection

    @get:Internal
    abstract val moduleDependencies: ListProperty<String>

    @get:Internal
    abstract val compileTaskName: Property<String>

    @get:Internal
    abstract val hasSeveralCompilations: Property<Boolean>

    @get:Nested
    @get:Optional
    abstract val compiler: Property<CompilerInputs>

    @get:Nested
    abstract val launcher: Property<JavaLauncher>

    @get:Input
    @get:Optional
    abstract val composeVersion: Property<String>

    @get:Nested
    @get:Optional
    abstract val android: Property<AndroidInputs>

    fun toModel() = TargetModel(
        platform = platform.get(),
        name = targetName.get(),
        folder = folder.get(),
        sources = sources.existingPaths().filter { it.endsWith(".kt") }.sorted(),
        classes = classes.existingPaths(),
        runtimeClasspath = runtimeClasspath.existingPaths(),
        stableClasspath = stableClasspath.existingPaths(),
        moduleDependencies = moduleDependencies.get(),
        compileClasspath = compileClasspath.existingPaths(),
        javaExecutable = launcher.get().executablePath.asFile.path,
        javaVersion = launcher.get().metadata.languageVersion.asInt(),
        composeVersion = composeVersion.orNull,
        android = android.orNull?.toModel(),
        compiler = compiler.orNull?.toModel(),
    )
}

internal fun FileCollection.existingPaths(): List<String> = files.filter { it.exists() }.map { it.path }
