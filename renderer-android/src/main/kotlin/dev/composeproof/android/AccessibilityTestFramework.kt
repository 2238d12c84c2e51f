package dev.composeproof.android

import android.os.Build
import android.view.View
import dev.composeproof.core.generated.Bounds
import dev.composeproof.core.generated.FrameworkResult
import org.robolectric.shadows.ShadowBuild
import org.robolectric.shadows.ShadowSystemClock
import org.robolectric.util.ReflectionHelpers
import java.time.Duration
import java.util.Locale

private const val PACKAGE = "com.google.android.apps.common.testing.accessibility.framework"

/** Runs Google's Accessibility Test Framework by reflection, since it may be absent or be the project's own version. */
internal class AccessibilityTestFramework(loader: ClassLoader) {
    private val hierarchyClass = loader.loadClass("$PACKAGE.uielement.AccessibilityHierarchyAndroid")
    private val checks = loader.loadClass("$PACKAGE.AccessibilityCheckPreset").let { preset ->
        val latest = preset.getField("LATEST").get(null)
        preset.getMethod("getAccessibilityHierarchyChecksForPreset", preset).invoke(null, latest) as Set<*>
    }

    fun check(window: OpenWindow): List<FrameworkResult> {
        val hierarchy = withWindowAtOrigin(window.view) { hierarchyOf(window.view) }
        val results = checks.filterNotNull().flatMap { it.call("runCheckOnHierarchy", hierarchy) as List<*> }
        return results.filterNotNull().mapNotNull { describe(it, window) }
    }

    /** Hides Robolectric's build fingerprint. With it, the framework reads only Views and skips Compose content. */
    private fun hierarchyOf(view: View): Any? {
        val fingerprint = Build.FINGERPRINT
        ShadowBuild.setFingerprint("composeproof")
        try {
            return hierarchyClass.getMethod("newBuilder", View::class.java).invoke(null, view).call("build")
        } finally {
            ShadowBuild.setFingerprint(fingerprint)
        }
    }

    /** Under Robolectric, a popup's Views and its composables disagree on where the window is. */
    private fun <T> withWindowAtOrigin(view: View, block: () -> T): T {
        val attachInfo = ReflectionHelpers.getField<Any>(view, "mAttachInfo")
        val position = listOf("mWindowLeft", "mWindowTop").associateWith {
            ReflectionHelpers.getField<Int>(attachInfo, it)
        }
        position.keys.forEach { ReflectionHelpers.setField(attachInfo, it, 0) }
        // Compose caches the window's position until the clock moves.
        ShadowSystemClock.advanceBy(Duration.ofMillis(1))
        try {
            return block()
        } finally {
            position.forEach { (name, value) -> ReflectionHelpers.setField(attachInfo, name, value) }
        }
    }

    private fun describe(result: Any, window: OpenWindow): FrameworkResult? {
        val level = result.call("getType").toString().lowercase()
        if (level != "error" && level != "warning") return null
        val element = result.call("getElement") ?: return null
        return FrameworkResult(
            check = (result.call("getSourceCheckClass") as Class<*>).simpleName,
            level = level,
            message = result.call("getMessage", Locale.ENGLISH).toString(),
            bounds = inImage(checkNotNull(element.call("getBoundsInScreen")), window),
        )
    }

    private fun inImage(inWindow: Any, window: OpenWindow): Bounds {
        val (left, top, right, bottom) = listOf("Left", "Top", "Right", "Bottom").map { inWindow.call("get$it") as Int }
        return Bounds(window.bounds.left + left, window.bounds.top + top, right - left, bottom - top)
    }

    private fun Any.call(name: String, vararg arguments: Any?): Any? =
        javaClass.methods.first { it.name == name && it.parameterCount == arguments.size }
            .apply { isAccessible = true }
            .invoke(this, *arguments)
}
