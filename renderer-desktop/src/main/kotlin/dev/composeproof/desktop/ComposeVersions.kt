package dev.composeproof.desktop

import androidx.compose.runtime.Composable
import androidx.compose.runtime.Composer
import androidx.compose.runtime.ProvidableCompositionLocal
import androidx.compose.runtime.ProvidedValue
import androidx.compose.runtime.currentComposer
import kotlin.reflect.KFunction

// Everything that differs between Compose versions, or that Compose keeps internal, is reached from this file.

/** The local's enum is Compose's `Dark` in most versions and Skiko's `DARK` in 1.12.0. */
@Composable
internal fun systemTheme(dark: Boolean): ProvidedValue<*> {
    val themes = localSystemTheme.current.javaClass.enumConstants
    return localSystemTheme provides themes.first { it.toString().equals(if (dark) "dark" else "light", true) }
}

@Suppress("UNCHECKED_CAST")
private val localSystemTheme = Class.forName("androidx.compose.ui.SystemThemeKt")
    .getMethod("getLocalSystemTheme")
    .invoke(null) as ProvidableCompositionLocal<Any>

/**
 * Makes Compose Resources' non-composable `getString` follow the preview. Left alone it follows the host's theme,
 * and before 1.11 it crashes with no display.
 */
@Composable
internal fun ShareResourceEnvironment() {
    val resources = resourceEnvironmentFile ?: return
    val environment = resources.getMethod("rememberResourceEnvironment", Composer::class.java, Int::class.java)
        .invoke(null, currentComposer, 0)

    fun current(): Any = environment
    resources.getMethod("setGetResourceEnvironment", KFunction::class.java).invoke(null, ::current)
}

private val resourceEnvironmentFile: Class<*>? =
    runCatching { Class.forName("org.jetbrains.compose.resources.ResourceEnvironmentKt") }.getOrNull()
