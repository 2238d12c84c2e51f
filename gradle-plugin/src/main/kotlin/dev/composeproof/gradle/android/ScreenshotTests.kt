package dev.composeproof.gradle.android

import dev.composeproof.gradle.model.TargetInputs
import dev.composeproof.gradle.model.compilerOf
import dev.composeproof.gradle.model.isStableLibrary
import dev.composeproof.gradle.model.read
import dev.composeproof.gradle.model.readIfPresent
import dev.composeproof.gradle.tasks.CompilePreviewsTask
import org.gradle.api.GradleException
import org.gradle.api.Named
import org.gradle.api.Project
import org.gradle.api.artifacts.Configuration
import org.gradle.api.artifacts.Dependency
import org.gradle.api.attributes.Attribute
import org.gradle.api.provider.Provider
import java.io.File

/**
 * The previews that are kept for Google's screenshot testing. We compile them ourselves, so they need neither its
 * plugin nor its experimental flags.
 */
internal class ScreenshotTests private constructor(
    private val project: Project,
    private val variant: AndroidVariant,
    private val folders: List<File>,
    name: String,
) : VariantPart {
    private val task = project.tasks.register("compile${name.capitalized()}", CompilePreviewsTask::class.java)
    private val libraries = project.configurations.create("${name}Classpath") {
        it.isCanBeConsumed = false
        it.isVisible = false
    }

    /** Adds them to the variant's own classes, and their libraries after its own. */
    override fun addTo(target: TargetInputs) {
        declareLibraries()
        val sources = project.files(folders).asFileTree.matching { it.include("**/*.kt") }
        val jars = libraries.artifacts(CLASSES_JAR) { true }
        val compiler = target.compileTaskName.orNull?.let { compilerOf(project, project.tasks.getByName(it)) }
            ?: throw GradleException("The screenshot tests of ${project.path} cannot be compiled. $WAY_OUT")
        task.configure {
            it.compiler.set(compiler)
            it.launcher.set(target.launcher)
            it.sources.from(sources)
            it.ownClasses.from(variant.classes)
            it.libraries.from(jars)
            it.classesDir.set(project.layout.buildDirectory.dir("tmp/${it.name}/classes"))
        }
        target.sources.from(sources)
        target.classes.from(task)
        target.compileClasspath.from(jars)
        target.runtimeClasspath.from(task, jars)
        target.stableClasspath.from(libraries.artifacts(CLASSES_JAR, ::isStableLibrary))
        target.android.get().laterFolders.addAll(folders.map { it.path })
        // The resident compiler knows one compilation of a target, and would mix these classes with the others.
        target.hasSeveralCompilations.set(true)
    }

    /** Resolved together with the variant's, so that both agree on versions. */
    private fun declareLibraries() {
        val runtime = variant.runtimeConfiguration
        val declared = folders.flatMap { folder -> SCOPES.map { folder.name + it } } + SCOPES.map { SOURCE_SET + it }
        libraries.setExtendsFrom(runtime.extendsFrom + declared.mapNotNull(project.configurations::findByName))
        libraries.shouldResolveConsistentlyWith(runtime)
        for (key in runtime.attributes.keySet()) copyAttribute(key, runtime)
        for (suite in suitesOf(project)) {
            val ofSuite = suite.readIfPresent("dependencies")?.readIfPresent("implementation")
            ofSuite?.read<Provider<Set<Dependency>>>("dependencies")?.let(libraries.dependencies::addAllLater)
        }
    }

    private fun <T : Any> copyAttribute(key: Attribute<T>, from: Configuration) {
        libraries.attributes.attribute(key, checkNotNull(from.attributes.getAttribute(key)))
    }

    companion object {
        private const val SOURCE_SET = "screenshotTest"
        private const val WAY_OUT = "Set \"screenshotTests\": false in composeproof.json to go without them."
        private val SCOPES = listOf("Implementation", "CompileOnly", "RuntimeOnly")

        /** Null if the variant has none. */
        fun of(project: Project, variant: AndroidVariant, owner: String): ScreenshotTests? {
            val suffixes = setOf("", variant.name, variant.buildType ?: return null, variant.flavorName)
            val names = suitesOf(project).map { (it as Named).name } + SOURCE_SET
            val sourceSets = names.flatMap { name -> suffixes.map { name + it.capitalized() } }.distinct()
            val folders = sourceSets.map { project.file("src/$it") }.filter { it.isDirectory }
            if (folders.isEmpty()) return null
            return ScreenshotTests(project, variant, folders, "${owner}ScreenshotTestsOf${variant.name.capitalized()}")
        }

        /** AGP has them from 9.5 on. */
        private fun suitesOf(project: Project): List<Any> {
            val options = project.extensions.findByName("android")?.readIfPresent("testOptions")
            return (options?.readIfPresent("screenshotTests") as? Iterable<*>)?.filterNotNull().orEmpty()
        }
    }
}
