package dev.composeproof.gradle

import dev.composeproof.gradle.model.read
import dev.composeproof.gradle.model.readIfPresent
import org.gradle.api.GradleException
import org.gradle.api.Project
import org.gradle.util.GradleVersion

/** The plugin runs on Gradle's own Kotlin library, which is 1.9 from this version on. `init.gradle` checks it too. */
private const val OLDEST_GRADLE = "8.3"
private const val OLDEST_ANDROID_PLUGIN = "8.0"
private const val OLDEST_KOTLIN = "2.0"

private val KOTLIN_PLUGINS = listOf("jvm", "android", "multiplatform").map { "org.jetbrains.kotlin.$it" }

/** Call it first: an older tool would otherwise fail with a missing method, or look like a module without Compose. */
internal fun Project.requireSupportedVersions() {
    requireAtLeast("Gradle", GradleVersion.current().version, OLDEST_GRADLE)
    pluginManager.withPlugin("com.android.base") {
        requireAtLeast("the Android Gradle plugin", androidPluginVersion(), OLDEST_ANDROID_PLUGIN)
    }
    afterEvaluate {
        if (!hasComposeWithoutKotlinsPlugin()) return@afterEvaluate
        val kotlin = KOTLIN_PLUGINS.firstNotNullOfOrNull(plugins::findPlugin)?.readIfPresent("pluginVersion")
        if (kotlin is String) requireAtLeast("Kotlin", kotlin, OLDEST_KOTLIN)
    }
}

/** Reads a class that AGP has had since 3.6, because its extensions do not exist yet when it is first applied. */
private fun Project.androidPluginVersion(): String {
    val loader = plugins.getPlugin("com.android.base").javaClass.classLoader
    return loader.loadClass("com.android.Version").getField("ANDROID_GRADLE_PLUGIN_VERSION").get(null) as String
}

/** Whether Compose is enabled in the way that was used before Kotlin 2.0. */
private fun Project.hasComposeWithoutKotlinsPlugin(): Boolean {
    if (pluginManager.hasPlugin("org.jetbrains.kotlin.plugin.compose")) return false
    val features = extensions.findByName("android")?.readIfPresent("buildFeatures")
    return pluginManager.hasPlugin("org.jetbrains.compose") || features?.read<Boolean?>("compose") == true
}

internal fun requireAtLeast(tool: String, version: String, oldest: String) {
    if (majorAndMinor(version) >= majorAndMinor(oldest)) return
    throw GradleException("This build uses $tool $version, and ComposeProof needs $oldest or newer.")
}

private fun majorAndMinor(version: String): KotlinVersion {
    val (major, minor) = version.split('.', '-').take(2).map(String::toInt)
    return KotlinVersion(major, minor)
}
