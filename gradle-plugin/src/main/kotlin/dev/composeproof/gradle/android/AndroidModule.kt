package dev.composeproof.gradle.android

import dev.composeproof.gradle.model.ModuleSettings
import dev.composeproof.gradle.model.TargetInputs
import dev.composeproof.gradle.model.call
import dev.composeproof.gradle.model.isAndroidLibraryTarget
import dev.composeproof.gradle.model.kotlinTargets
import dev.composeproof.gradle.model.read
import org.gradle.api.Action
import org.gradle.api.GradleException
import org.gradle.api.NamedDomainObjectCollection
import org.gradle.api.Project

/** Follows the Android plugin while it configures a module, with only the API that AGP 8 and 9 share. */
internal class AndroidModule(
    private val project: Project,
    private val settings: ModuleSettings,
    private val owner: String,
    private val usesCompose: () -> Boolean,
) {
    private val variants = mutableListOf<AndroidVariant>()
    private val isWanted get() = usesCompose() && settings.text("platform") != "desktop"

    init {
        for (id in CLASSIC_PLUGINS) project.pluginManager.withPlugin(id) { followClassic() }
        project.pluginManager.withPlugin(MULTIPLATFORM_LIBRARY) { followMultiplatformLibrary() }
    }

    fun target(notes: MutableList<String>): TargetInputs? {
        UNSUPPORTED_PLUGINS.find(project.pluginManager::hasPlugin)?.let {
            skip("Skipped: $it modules cannot be rendered. Move their previews to a library module.", notes)
        }
        if (variants.isEmpty()) return null
        val variant = choose(settings.text("variant"), notes)
        if (variant.unitTestName != null) return androidTarget(project, variant, settings)

        val remedy = if (project.pluginManager.hasPlugin(MULTIPLATFORM_LIBRARY)) HOST_TEST_REMEDY else "Turn them on."
        skip(
            "Skipped on Android: resources are packaged for unit tests only, and '${variant.name}' has none. $remedy",
            notes,
        )
        return null
    }

    /** Goldens that nothing checks any more must not pass. */
    private fun skip(reason: String, notes: MutableList<String>) {
        val goldens = project.fileTree("src/test/snapshots") { it.include("android*/**/*.png") }
        if (!goldens.isEmpty) {
            throw GradleException(
                "${project.path} has Android goldens that cannot be checked. $reason",
            )
        }
        notes += reason
    }

    private fun choose(wanted: String?, notes: MutableList<String>): AndroidVariant {
        variants.find { it.name == (wanted ?: "debug") }?.let { return it }
        if (variants.size == 1 && variants[0].buildType == null) return variants[0]

        // A library with fewer flavours than the app serves 'freeDebug' with its 'debug'.
        val chosen = when (wanted) {
            null -> variants.find { it.buildType == "debug" } ?: variants.first()
            else -> variants.filter { wanted.endsWith(it.titleName) }.maxByOrNull { it.name.length }
        }
        val names = variants.joinToString { it.name }
        if (chosen == null) throw GradleException("${project.path} has no variant '$wanted'. It has: $names.")
        notes += "Using the variant '${chosen.name}' of: $names. Choose with --variant or the variant setting."
        return chosen
    }

    private fun followClassic() {
        val components = project.extensions.getByName("androidComponents")
        val all = components.call("selector")?.call("all")
        components.call(
            "finalizeDsl",
            Action<Any> { android ->
                val unitTests = android.read<Any>("testOptions").read<Any>("unitTests")
                if (isWanted) unitTests.call("setIncludeAndroidResources", true)
            },
        )
        // AGP 9 gives unit tests to the tested build type only.
        components.call(
            "beforeVariants",
            all,
            Action<Any> {
                if (isWanted &&
                    it.read<String>("name") == settings.text("variant")
                ) {
                    it.call("setEnableUnitTest", true)
                }
            },
        )
        collectVariants(components)
    }

    private fun followMultiplatformLibrary() {
        val components = project.extensions.getByName("androidComponents")
        components.call("finalizeDsl", Action<Any> { if (isWanted) enableHostTestResources(it) })
        collectVariants(components)
    }

    /** `withHostTest` may be called only once, and the build script may have done so. */
    private fun enableHostTestResources(library: Any) {
        val target = project.kotlinTargets().first { it.isAndroidLibraryTarget() }
        fun hostTest() = target.read<NamedDomainObjectCollection<Any>>("compilations").findByName("hostTest")
        // If this AGP refuses, the module must still build; `target` then says what to add by hand.
        runCatching {
            if (hostTest() == null) library.call("withHostTest", { _: Any -> })
            hostTest()?.call("setIncludeAndroidResources", true)
        }.onFailure { project.logger.info("ComposeProof could not turn on host tests.", it) }
    }

    private fun collectVariants(components: Any) {
        val all = components.call("selector")?.call("all")
        components.call("onVariants", all, Action<Any> { if (isWanted) variants += AndroidVariant(project, it, owner) })
    }

    private companion object {
        val CLASSIC_PLUGINS = listOf("com.android.application", "com.android.library")
        val UNSUPPORTED_PLUGINS = listOf("com.android.dynamic-feature", "com.android.test")
        const val MULTIPLATFORM_LIBRARY = "com.android.kotlin.multiplatform.library"
        const val HOST_TEST_REMEDY = "Add withHostTest { isIncludeAndroidResources = true } to its Android target."
    }
}
