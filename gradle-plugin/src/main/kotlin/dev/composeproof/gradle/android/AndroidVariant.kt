package dev.composeproof.gradle.android

import dev.composeproof.gradle.model.call
import dev.composeproof.gradle.model.read
import dev.composeproof.gradle.model.readIfPresent
import dev.composeproof.gradle.model.staticField
import org.gradle.api.DefaultTask
import org.gradle.api.Project
import org.gradle.api.artifacts.Configuration
import org.gradle.api.artifacts.component.ComponentIdentifier
import org.gradle.api.attributes.Attribute
import org.gradle.api.file.Directory
import org.gradle.api.file.FileCollection
import org.gradle.api.file.RegularFile
import org.gradle.api.provider.ListProperty
import org.gradle.api.tasks.Internal
import org.gradle.work.DisableCachingByDefault

internal val ARTIFACT_TYPE: Attribute<String> = Attribute.of("artifactType", String::class.java)
internal const val CLASSES_JAR = "android-classes-jar"
internal const val JAVA_RESOURCES = "android-java-res"
internal const val R_JAR = "R.jar"

/** A variant's name as it appears inside task names. */
internal fun String.capitalized(): String = replaceFirstChar(Char::uppercase)

/** A typed view of AGP's `Variant`. Create it inside `onVariants`, where artifacts can still be asked for. */
internal class AndroidVariant(project: Project, private val variant: Any, owner: String) {
    val name: String = variant.read("name")

    /** Null in a multiplatform Android library, which has one variant. */
    val buildType: String? get() = if (name == "androidMain") null else variant.read("buildType")

    /** The name of the unit test component. Where it is found depends on the AGP version and the kind of module. */
    val unitTestName: String?
        get() = (variant.readIfPresent("unitTest") ?: unitTestAmongHostTests(variant))?.read("name")
    val minSdk: Int get() = variant.readIfPresent("minSdk")?.read("apiLevel") ?: 1
    val compileClasspath: FileCollection get() = variant.read("compileClasspath")
    val flavorName: String get() = variant.readIfPresent("flavorName")?.toString().orEmpty()
    val compileConfiguration: Configuration get() = variant.read("compileConfiguration")
    val runtimeConfiguration: Configuration get() = variant.read("runtimeConfiguration")

    val classes: FileCollection

    init {
        // AGP exposes a variant's classes only by wiring them into a task's properties. This task never runs.
        val holder = project.tasks.register("${owner}ClassesOf${name.capitalized()}", ClassesHolder::class.java)
        val scope = variant.staticField("com.android.build.api.variant.ScopedArtifacts\$Scope", "PROJECT")
        val artifact = variant.staticField("com.android.build.api.artifact.ScopedArtifact\$CLASSES", "INSTANCE")
        variant.read<Any>("artifacts").call("forScope", scope)?.call("use", holder)
            ?.call("toGet", artifact, { it: ClassesHolder -> it.jars }, { it: ClassesHolder -> it.folders })
        classes = project.files(holder.flatMap { it.jars }, holder.flatMap { it.folders })
    }

    fun dependencies(artifactType: String, isWanted: (ComponentIdentifier) -> Boolean = { true }): FileCollection =
        runtimeConfiguration.artifacts(artifactType, isWanted)
}

internal fun Configuration.artifacts(type: String, isWanted: (ComponentIdentifier) -> Boolean): FileCollection =
    incoming.artifactView { view ->
        view.attributes.attribute(ARTIFACT_TYPE, type)
        view.componentFilter(isWanted)
    }.files

@DisableCachingByDefault(because = "It does nothing")
abstract class ClassesHolder : DefaultTask() {
    @get:Internal
    abstract val jars: ListProperty<RegularFile>

    @get:Internal
    abstract val folders: ListProperty<Directory>
}
