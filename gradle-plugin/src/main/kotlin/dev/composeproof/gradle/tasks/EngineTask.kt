package dev.composeproof.gradle.tasks

import dev.composeproof.gradle.engine.NodeLocator
import dev.composeproof.gradle.engine.unpackEngine
import dev.composeproof.gradle.generated.Invocation
import dev.composeproof.gradle.model.DEFAULT_GOLDENS_DIR
import dev.composeproof.gradle.model.ModuleInputs
import org.gradle.api.DefaultTask
import org.gradle.api.GradleException
import org.gradle.api.file.ConfigurableFileCollection
import org.gradle.api.file.DirectoryProperty
import org.gradle.api.file.FileCollection
import org.gradle.api.file.RegularFile
import org.gradle.api.model.ObjectFactory
import org.gradle.api.provider.ListProperty
import org.gradle.api.provider.Property
import org.gradle.api.provider.Provider
import org.gradle.api.tasks.Input
import org.gradle.api.tasks.InputFiles
import org.gradle.api.tasks.Internal
import org.gradle.api.tasks.Nested
import org.gradle.api.tasks.OutputDirectory
import org.gradle.api.tasks.PathSensitive
import org.gradle.api.tasks.PathSensitivity
import org.gradle.api.tasks.TaskAction
import org.gradle.api.tasks.VerificationException
import org.gradle.process.ExecOperations
import org.gradle.work.DisableCachingByDefault
import java.io.ByteArrayOutputStream
import java.io.File
import java.util.function.BiFunction
import javax.inject.Inject

/** Runs one command of the bundled engine on this module's model. */
@DisableCachingByDefault(because = "Each command's task says whether it can be cached")
abstract class EngineTask(@get:Internal val command: String) : DefaultTask() {
    @get:Nested
    abstract val module: ModuleInputs

    @get:InputFiles
    @get:PathSensitive(PathSensitivity.NONE)
    abstract val settingsFiles: ConfigurableFileCollection

    /** False if the task was named with its module. If true, a filter may match previews only in other modules. */
    @get:Input
    abstract val runsInEveryModule: Property<Boolean>

    /** For a filtered run, the other modules in which this task runs. */
    @get:Input
    abstract val peers: ListProperty<String>

    /** An input because each operating system and processor draws text differently. */
    @get:Input
    val host: String
        get() = "${System.getProperty("os.name")} ${System.getProperty("os.arch")}"

    @get:OutputDirectory
    abstract val outputDir: DirectoryProperty

    @get:Internal
    abstract val rootDir: DirectoryProperty

    @get:Internal
    abstract val gradleUserHome: DirectoryProperty

    /** The folder that Gradle was started for. In an included build, that of the outermost one. */
    @get:Internal
    abstract val startDir: Property<File>

    /** The module's path in that outermost build. */
    @get:Internal
    abstract val buildTreePath: Property<String>

    /** The flags that another Gradle run would need to produce the same images. */
    @get:Internal
    abstract val buildFlags: ListProperty<String>

    /** Whether the build was told to trust no earlier result, which then holds for the render cache too. */
    @get:Internal
    abstract val rendersAll: Property<Boolean>

    @get:Internal
    abstract val node: Property<String>

    /** Where the plugin puts Node.js if the machine has none. */
    @get:Internal
    abstract val fetchedNode: Property<File>

    /** An `EngineHost`. */
    @get:Internal
    abstract val engineHost: Property<BiFunction<File, File, File>>

    @get:Internal
    abstract val printsSummary: Property<Boolean>

    /** The console output of the last successful run. */
    @get:Internal
    val summaryFile: Provider<RegularFile>
        get() = outputDir.file("summary.txt")

    @get:Inject
    protected abstract val exec: ExecOperations

    @get:Inject
    protected abstract val objects: ObjectFactory

    /** Whether the run is filtered. Its output folder then still has other previews' files from earlier runs. */
    internal fun selectsOnlySome() = flags().any { it.substringBefore('=') in SELECTING_FLAGS }

    internal fun givenFlags(): List<String> = flags()

    protected abstract fun flags(): List<String>

    protected fun resolveInModule(path: String): File = module.projectDir.get().asFile.resolve(path)

    /** Only our own folders: other tools keep their images in `snapshots` too. */
    protected fun goldenDirs(): FileCollection = objects.fileCollection().from(
        module.targets.get().map { resolveInModule("${module.goldensDir.get()}/${it.folder.get()}") },
    )

    /** Includes those of other platforms and variants, and any left in the default folder: `verify` accounts for all. */
    protected fun allGoldens(): FileCollection {
        val trees = setOf(module.goldensDir.get(), DEFAULT_GOLDENS_DIR).map { folder ->
            objects.fileTree().from(resolveInModule(folder)).include("desktop/**", "android/**", "android-*/**")
        }
        return objects.fileCollection().from(trees)
    }

    @TaskAction
    fun run() {
        val summary = summaryFile.get().asFile.apply { delete() }
        val listedInputs = temporaryDir.resolve(outsideInputs.name).apply { delete() }
        val output = ByteArrayOutputStream()
        val exitCode = exec.exec {
            it.commandLine(commandLine())
            it.workingDir = module.projectDir.get().asFile
            it.standardOutput = output
            it.errorOutput = output
            it.isIgnoreExitValue = true
        }.exitValue
        // Among the outputs, since Gradle runs a task again when one of those is deleted.
        if (listedInputs.exists()) listedInputs.copyTo(outsideInputs, overwrite = true) else outsideInputs.delete()

        // GitHub reads an annotation only at the start of a line, and Gradle indents a failure's message.
        val (annotations, lines) = output.toString(Charsets.UTF_8).lines().partition { it.startsWith("::") }
        annotations.forEach(logger::quiet)
        val text = lines.joinToString("\n").trimEnd()
        if (exitCode in VERDICT_EXIT_CODES) throw VerificationException(text)
        if (exitCode != 0) throw GradleException(text.ifEmpty { "ComposeProof ended with exit code $exitCode." })
        // Absolute paths are removed, so that another checkout can take the file from the build cache.
        summary.writeText(text.replace(rootDir.get().asFile.path + File.separator, ""))
        if (printsSummary.getOrElse(true)) logger.lifecycle(text)
    }

    private fun commandLine(): List<String> {
        val model = temporaryDir.resolve("model.json").apply { writeText(module.toJson(invocation())) }
        val engine = unpackEngine(gradleUserHome.get().asFile)
        val root = rootDir.get().asFile
        val nodeExecutable = NodeLocator(System.getenv()).find(node.orNull, root, fetchedNode.orNull)
        return buildList {
            addAll(listOf(nodeExecutable.path, engine.path, command, "--project=$root", "--model=$model"))
            addAll(flags())
            add("--host=${engineHost.get().apply(nodeExecutable, engine.parentFile)}")
            if (rendersAll.get()) add("--no-cache")
            if (runsInEveryModule.get()) add("--every-module")
            peers.get().forEach { add("--peer=$it") }
            if (logger.isInfoEnabled) add("--verbose")
        }
    }

    private fun invocation() = Invocation(
        // Gradle's daemon takes on the working folder of each command that it serves.
        workingDir = System.getProperty("user.dir"),
        startDir = startDir.get().path,
        modulePath = buildTreePath.get(),
        flags = buildFlags.get(),
    )

    private companion object {
        /** A preview failed to render, or differs from its golden. */
        val VERDICT_EXIT_CODES = setOf(2, 4)
        val SELECTING_FLAGS = setOf("--filter", "--id", "--composable", "--arg", "--step", "--edge-cases")
    }
}
