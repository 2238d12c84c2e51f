package dev.composeproof.gradle.tasks

import dev.composeproof.gradle.model.CompilerInputs
import dev.composeproof.gradle.model.existingPaths
import org.gradle.api.DefaultTask
import org.gradle.api.GradleException
import org.gradle.api.file.ConfigurableFileCollection
import org.gradle.api.file.DirectoryProperty
import org.gradle.api.provider.Property
import org.gradle.api.tasks.Classpath
import org.gradle.api.tasks.InputFiles
import org.gradle.api.tasks.Nested
import org.gradle.api.tasks.OutputDirectory
import org.gradle.api.tasks.PathSensitive
import org.gradle.api.tasks.PathSensitivity
import org.gradle.api.tasks.TaskAction
import org.gradle.jvm.toolchain.JavaLauncher
import org.gradle.process.ExecOperations
import org.gradle.work.DisableCachingByDefault
import java.io.File
import javax.inject.Inject

/** Compiles more Kotlin files against a module's classes, with the compiler and the settings of those classes. */
@DisableCachingByDefault(because = "The compiler's arguments hold absolute paths")
abstract class CompilePreviewsTask : DefaultTask() {
    @get:Nested
    abstract val compiler: Property<CompilerInputs>

    @get:Nested
    abstract val launcher: Property<JavaLauncher>

    @get:InputFiles
    @get:PathSensitive(PathSensitivity.RELATIVE)
    abstract val sources: ConfigurableFileCollection

    /** Their `internal` declarations can be used. */
    @get:Classpath
    abstract val ownClasses: ConfigurableFileCollection

    @get:Classpath
    abstract val libraries: ConfigurableFileCollection

    @get:OutputDirectory
    abstract val classesDir: DirectoryProperty

    @get:Inject
    protected abstract val processes: ExecOperations

    @TaskAction
    fun compile() {
        val output = classesDir.get().asFile.apply { deleteRecursively() }.apply { mkdirs() }
        if (sources.isEmpty) return
        // A classpath can be longer than Windows allows a command line to be.
        val file = temporaryDir.resolve("arguments.txt")
        file.writeText(arguments(output).joinToString("\n", transform = ::quoted))
        val result = processes.javaexec {
            it.executable = launcher.get().executablePath.asFile.path
            it.classpath = compiler.get().classpath
            it.mainClass.set("org.jetbrains.kotlin.cli.jvm.K2JVMCompiler")
            it.jvmArgs("-XX:TieredStopAtLevel=1")
            it.args("@${file.path}")
            it.isIgnoreExitValue = true
        }
        if (result.exitValue == 0) return
        throw GradleException("The screenshot tests do not compile. \"screenshotTests\": false goes without them.")
    }

    private fun arguments(output: File): List<String> {
        val ofModule = compiler.get()
        val given = ofModule.arguments.get()
        val kept = given.filterIndexed { index, word ->
            !REPLACED.containsMatchIn(word) && word !in WITH_VALUE && given.getOrNull(index - 1) !in WITH_VALUE
        }
        val own = ownClasses.existingPaths()
        val classpath = own + ofModule.libraries.existingPaths() + libraries.existingPaths()
        return kept + ofModule.plugins.map { "-Xplugin=$it" } + sources.map { it.path } + listOf(
            "-Xfriend-paths=${own.joinToString(",")}",
            "-module-name",
            "screenshotTest",
            "-classpath",
            classpath.distinct().joinToString(File.pathSeparator),
            "-d",
            output.path,
        )
    }

    private fun quoted(word: String): String = "\"${word.replace("\\", "\\\\").replace("\"", "\\\"")}\""

    private companion object {
        val REPLACED =
            Regex("^-X(plugin|friend-paths|fragment|common-sources|build-file|java-source-roots|explicit-api)")
        val WITH_VALUE = setOf("-d", "-classpath", "-cp", "-module-name")
    }
}
