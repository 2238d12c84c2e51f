package dev.composeproof.gradle.android

import dev.composeproof.gradle.model.ModuleSettings
import dev.composeproof.gradle.model.TargetInputs
import dev.composeproof.gradle.model.read
import org.gradle.api.GradleException
import org.gradle.api.Project

/** Observes the Android plugin while it configures a module, and then provides the module's Android target. */
internal class AndroidModule(
    private val project: Project,
    private val settings: ModuleSettings,
    private val owner: String,
    private val usesCompose: () -> Boolean,
) {
    private val variants = mutableListOf<AndroidVariant>()
    private val parts = mutableMapOf<AndroidVariant, List<VariantPart>>()
    private val isWanted get() = usesCompose() && settings.text("platform") != "desktop"
    private val choice get() = VariantChoice(project.path, settings.text("variant"))

    init {
        for (id in listOf(APPLICATION_PLUGIN, LIBRARY_PLUGIN, DYNAMIC_FEATURE_PLUGIN)) {
            project.pluginManager.withPlugin(id) { observeAppOrLibrary() }
        }
        project.pluginManager.withPlugin(MULTIPLATFORM_LIBRARY_PLUGIN) { observeMultiplatformLibrary() }
    }

    fun target(notes: MutableList<String>): TargetInputs? {
        if (project.pluginManager.hasPlugin(TEST_PLUGIN)) {
            skip("Skipped: $TEST_PLUGIN modules cannot be rendered. Move their previews to a library module.", notes)
        }
        if (variants.isEmpty()) return null
        val variant = choice.choose(variants, notes)
        val testConfig = variant.unitTestName?.let { project.tasks.findByName("generate${it.capitalized()}Config") }
        if (testConfig != null) {
            val target = androidTarget(project, variant, testConfig, settings)
            parts.getValue(variant).forEach { it.addTo(target) }
            return target
        }

        val remedy = when {
            project.pluginManager.hasPlugin(MULTIPLATFORM_LIBRARY_PLUGIN) -> HOST_TEST_REMEDY
            else -> "Turn on its unit tests and their includeAndroidResources."
        }
        skip("Skipped on Android: '${variant.name}' has no unit tests with resources. $remedy", notes)
        return null
    }

    /** Skips the Android target with a note. Fails if it has goldens, which would otherwise pass unchecked. */
    private fun skip(reason: String, notes: MutableList<String>) {
        val goldens = project.fileTree(settings.goldensDir()) { it.include("android/**/*.png", "android-*/**/*.png") }
        if (!goldens.isEmpty) {
            throw GradleException("${project.path} has Android goldens that cannot be checked. $reason")
        }
        notes += reason
    }

    private fun observeAppOrLibrary() = with(AndroidComponents(project)) {
        finalizeDsl { if (isWanted) includeUnitTestResources(project, it) }
        beforeVariants {
            if (isWanted && choice.isCandidate(it.read("name"), it.read("buildType"))) enableUnitTests(it)
        }
        onVariants(::collect)
    }

    private fun observeMultiplatformLibrary() = with(AndroidComponents(project)) {
        finalizeDsl { if (isWanted) includeHostTestResources(project, it) }
        onVariants(::collect)
    }

    private fun collect(variant: Any) {
        if (!isWanted) return
        val collected = AndroidVariant(project, variant, owner).also { variants += it }
        val isFeature = project.pluginManager.hasPlugin(DYNAMIC_FEATURE_PLUGIN)
        parts[collected] = listOfNotNull(
            if (isFeature) FeatureBase(project, collected, owner) else null,
            if (settings.text("screenshotTests") == "false") null else ScreenshotTests.of(project, collected, owner),
        )
    }

    private companion object {
        const val TEST_PLUGIN = "com.android.test"
        const val HOST_TEST_REMEDY = "Add withHostTest { isIncludeAndroidResources = true } to its Android target."
    }
}
