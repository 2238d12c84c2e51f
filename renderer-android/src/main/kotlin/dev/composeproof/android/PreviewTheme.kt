package dev.composeproof.android

import dev.composeproof.core.PreviewRefused
import dev.composeproof.core.RenderSession
import org.robolectric.RuntimeEnvironment

/** The ids of the styles that a preview's activity is themed with. */
internal class PreviewTheme(val ofWindow: Int, val forLibraryViews: Int? = null)

/** Material's and AppCompat's views refuse any other theme. Each of these serves the views of the later ones. */
private val LIBRARY_THEMES =
    listOf("Material3", "MaterialComponents", "AppCompat").map { "Theme.$it.DayNight.NoActionBar" }

/** Finds the themes in one version of a module's resources. */
internal class PreviewThemes {
    private val application get() = RuntimeEnvironment.getApplication()

    /** A search for a name that is missing reads the names of all resources. */
    private val libraryTheme by lazy { LIBRARY_THEMES.firstNotNullOfOrNull(::styleNamed) }

    fun of(setting: String?, session: RenderSession): PreviewTheme {
        val chosen = setting?.let(::requireStyle) ?: inManifest()
        if (chosen != null) return PreviewTheme(chosen)
        val fitting = if (session.fixedInputs == null) null else libraryTheme
        return PreviewTheme(android.R.style.Theme_Material_Light_NoActionBar, fitting)
    }

    private fun inManifest(): Int? = with(application) {
        val launcher = packageManager.getLaunchIntentForPackage(packageName)?.resolveActivityInfo(packageManager, 0)
        listOf(applicationInfo.theme, launcher?.theme ?: 0).find { it != 0 }
    }

    private fun requireStyle(name: String): Int = styleNamed(name.removePrefix("@")) ?: throw PreviewRefused(
        "The androidTheme setting names $name, and this module has no such style. Give one such as Theme.App " +
            "or android:Theme.Material, or set it in the composeproof block of the modules that have it.",
    )

    private fun styleNamed(name: String): Int? =
        application.resources.getIdentifier(name, "style", application.packageName).takeIf { it != 0 }
}
