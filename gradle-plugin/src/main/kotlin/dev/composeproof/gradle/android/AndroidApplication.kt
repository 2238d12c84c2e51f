package dev.composeproof.gradle.android

import dev.composeproof.gradle.model.ModuleInspector
import dev.composeproof.gradle.model.call
import dev.composeproof.gradle.model.moduleDependencies
import dev.composeproof.gradle.model.read
import dev.composeproof.gradle.model.readIfPresent
import dev.composeproof.gradle.model.resolvedVersion
import dev.composeproof.gradle.model.staticField
import dev.composeproof.gradle.tasks.ExportApkTask
import org.gradle.api.Project
import org.gradle.api.artifacts.Configuration
import java.util.concurrent.Callable

/** Finds the APK of the rendered variant. Until [describe] is called, it only collects AGP's variants. */
internal class AndroidApplication(private val project: Project, private val inspector: ModuleInspector) {
    private val variants = mutableMapOf<String, Any>()

    private val app: App? by lazy { if (variants.isEmpty()) null else variants[renderedVariant()]?.let(::App) }

    init {
        project.pluginManager.withPlugin(APPLICATION_PLUGIN) {
            AndroidComponents(project).onVariants { variants[it.read("name")] = it }
        }
    }

    fun describe(task: ExportApkTask) {
        task.appInfo.put("path", project.path)
        task.appInfo.putAll(project.provider { app?.let { mapOf("application" to it.appInfo()) }.orEmpty() })
        // The engine decides whether to package. Deciding here would resolve dependencies earlier than AGP allows.
        task.apkFolder.from(Callable { if (task.shouldPackage.getOrElse(false)) app?.apkFolder() else null })
    }

    private fun renderedVariant(): String? =
        inspector.targets.find { it.platform.get() == "android" }?.targetName?.get()
}

/** A typed view of AGP's `ApplicationVariant`. */
private class App(private val variant: Any) {
    private val runtime: Configuration = variant.read("runtimeConfiguration")

    fun apkFolder(): Any? {
        val apk = variant.staticField("com.android.build.api.artifact.SingleArtifact\$APK", "INSTANCE")
        return variant.read<Any>("artifacts").call("get", apk)
    }

    fun appInfo(): Map<String, Any> = mapOf(
        "variant" to variant.read<String>("name"),
        // An older AGP has no such property, and is then taken to be debuggable.
        "debuggable" to (variant.readIfPresent("debuggable") != false),
        "hasTooling" to (runtime.resolvedVersion(*UI_TOOLING) != null),
        "modules" to runtime.moduleDependencies(),
    )
}

private val UI_TOOLING = arrayOf("androidx.compose.ui:ui-tooling-android", "androidx.compose.ui:ui-tooling")
