package dev.composeproof.gradle.android

import org.gradle.api.Project
import org.gradle.api.artifacts.Configuration
import org.gradle.api.artifacts.component.ModuleComponentIdentifier
import org.gradle.api.attributes.Usage
import org.gradle.api.attributes.java.TargetJvmEnvironment
import org.gradle.api.file.FileCollection
import java.io.File

/** Our own Robolectric. It is resolved apart from the project's dependencies, so that it upgrades none of them. */
internal class Robolectric(private val project: Project, javaVersion: Int) {
    private val runtime = detached(*coordinatesOn(javaVersion).toTypedArray()).apply {
        attributes.attribute(Usage.USAGE_ATTRIBUTE, project.objects.named(Usage::class.java, Usage.JAVA_RUNTIME))
        attributes.attribute(
            TargetJvmEnvironment.TARGET_JVM_ENVIRONMENT_ATTRIBUTE,
            project.objects.named(TargetJvmEnvironment::class.java, TargetJvmEnvironment.STANDARD_JVM),
        )
    }

    /** Robolectric and its tools, which go before the project's libraries: an older Guava or ASM would break it. */
    val ownLibraries: FileCollection = libraries(sharedWithProject = false)

    /**
     * The Accessibility Test Framework. If no repository has it, rendering still works and accessibility checks warn.
     */
    private val testFramework: FileCollection = detached(*TEST_FRAMEWORK).setTransitive(false).let { framework ->
        val views = listOf(CLASSES_JAR, JAVA_RESOURCES).map { type ->
            framework.incoming.artifactView { it.lenient(true).attributes.attribute(ARTIFACT_TYPE, type) }
        }
        project.files(views.map { it.files })
    }

    /**
     * AndroidX, Kotlin and the accessibility framework. They go after the project's libraries, so they only fill gaps.
     */
    val sharedLibraries: FileCollection = libraries(sharedWithProject = true) + testFramework

    /** All that Robolectric needs to start. */
    val allLibraries: FileCollection = ownLibraries + libraries(sharedWithProject = true)

    /** Each SDK jar gets its own configuration, since they are versions of one module and would conflict. */
    fun sdkJar(apiLevel: Int): FileCollection =
        detached("org.robolectric:android-all-instrumented:${SDK_VERSIONS.getValue(apiLevel)}").setTransitive(false)

    private fun libraries(sharedWithProject: Boolean): FileCollection = runtime.incoming.artifactView { view ->
        view.attributes.attribute(ARTIFACT_TYPE, CLASSES_JAR)
        view.componentFilter { id ->
            val group = (id as? ModuleComponentIdentifier)?.group.orEmpty()
            (group.startsWith("androidx.") || group.startsWith("org.jetbrains")) == sharedWithProject
        }
    }.files

    private fun detached(vararg coordinates: String): Configuration =
        project.configurations.detachedConfiguration(*coordinates.map(project.dependencies::create).toTypedArray())

    companion object {
        private const val VERSION = "4.16.1"

        /**
         * The framework and only the dependencies that its checks load. The rest would add Material Views and Espresso.
         */
        private val TEST_FRAMEWORK = arrayOf(
            "com.google.android.apps.common.testing.accessibility.framework:accessibility-test-framework:4.1.1",
            "com.google.protobuf:protobuf-javalite:3.19.1",
            "org.jsoup:jsoup:1.15.1",
        )

        /** Fixed, so that goldens depend on neither the JDK nor `compileSdk`. It is the newest that JDK 17 runs. */
        const val DEFAULT_API_LEVEL = 35
        private const val JAVA_FOR_NEWER_LEVELS = 21

        /** From Robolectric's `DefaultSdkProvider`. Older levels lack the hardware renderer that draws shadows. */
        private val SDK_VERSIONS = mapOf(
            29 to "10-robolectric-5803371-i7",
            30 to "11-robolectric-6757853-i7",
            31 to "12-robolectric-7732740-i7",
            32 to "12.1-robolectric-8229987-i7",
            33 to "13-robolectric-9030017-i7",
            34 to "14-robolectric-10818077-i7",
            35 to "15-robolectric-13954326-i7",
            36 to "16-robolectric-13921718-i7",
        )

        /** The last whose class files Robolectric's own ASM can read. */
        private const val NEWEST_JAVA_OF_ROBOLECTRIC = 25
        private const val NEWER_ASM = "org.ow2.asm:asm-commons:9.11.1"

        /** Only ASM is replaced, which draws nothing, and only where needed: builds may list every jar's checksum. */
        fun coordinatesOn(javaVersion: Int): List<String> = listOfNotNull(
            "org.robolectric:robolectric:$VERSION",
            "junit:junit:4.13.2",
            NEWER_ASM.takeIf { javaVersion > NEWEST_JAVA_OF_ROBOLECTRIC },
        )

        fun apiLevelsOn(javaVersion: Int): IntRange {
            val newest = if (javaVersion >= JAVA_FOR_NEWER_LEVELS) SDK_VERSIONS.keys.max() else DEFAULT_API_LEVEL
            return SDK_VERSIONS.keys.min()..newest
        }

        fun apiLevelOf(jar: File): Int = SDK_VERSIONS.entries.first { jar.name.endsWith("-${it.value}.jar") }.key
    }
}
