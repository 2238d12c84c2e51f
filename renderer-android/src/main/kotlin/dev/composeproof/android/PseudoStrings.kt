package dev.composeproof.android

import android.app.Activity
import android.app.Application
import android.content.res.Resources
import android.os.Bundle
import android.view.ContextThemeWrapper
import dev.composeproof.core.pseudo.PseudoLocale
import org.robolectric.RuntimeEnvironment
import org.robolectric.util.ReflectionHelpers

/**
 * Applies a pseudo-locale to the strings of the application and its activities. Android's own `pseudoLocalesEnabled`
 * would rebuild the project's resources, and put the converted strings in its APK.
 */
internal object PseudoStrings : Application.ActivityLifecycleCallbacks {
    private var installed: PseudoResources? = null

    fun install(locale: PseudoLocale) {
        val application = RuntimeEnvironment.getApplication()
        installed = PseudoResources(application.resources, locale)
        ReflectionHelpers.setField(application.baseContext, RESOURCES_FIELD, installed)
        application.registerActivityLifecycleCallbacks(this)
    }

    fun remove() {
        val original = installed?.original ?: return
        val application = RuntimeEnvironment.getApplication()
        ReflectionHelpers.setField(application.baseContext, RESOURCES_FIELD, original)
        application.unregisterActivityLifecycleCallbacks(this)
        installed = null
    }

    override fun onActivityCreated(activity: Activity, state: Bundle?) {
        val resources = PseudoResources(activity.resources, checkNotNull(installed).locale)
        ReflectionHelpers.setField(ContextThemeWrapper::class.java, activity, RESOURCES_FIELD, resources)
    }

    override fun onActivityStarted(activity: Activity) = Unit

    override fun onActivityResumed(activity: Activity) = Unit

    override fun onActivityPaused(activity: Activity) = Unit

    override fun onActivityStopped(activity: Activity) = Unit

    override fun onActivitySaveInstanceState(activity: Activity, state: Bundle) = Unit

    override fun onActivityDestroyed(activity: Activity) = Unit
}

private const val RESOURCES_FIELD = "mResources"

@Suppress("DEPRECATION")
private class PseudoResources(val original: Resources, val locale: PseudoLocale) :
    Resources(original.assets, original.displayMetrics, original.configuration) {
    init {
        // The constructor recomputes the screen size from whole dp, which can be a pixel off.
        displayMetrics.setTo(original.displayMetrics)
    }

    override fun getText(id: Int): CharSequence = convert(id, super.getText(id))

    override fun getText(id: Int, default: CharSequence?): CharSequence? =
        super.getText(id, null)?.let { convert(id, it) } ?: default

    override fun getQuantityText(id: Int, quantity: Int): CharSequence =
        convert(id, super.getQuantityText(id, quantity))

    override fun getTextArray(id: Int): Array<CharSequence?> =
        super.getTextArray(id).map { text: CharSequence? -> text?.let { convert(id, it) } }.toTypedArray()

    override fun getStringArray(id: Int): Array<String?> = getTextArray(id).map { it?.toString() }.toTypedArray()

    /** Skips file resources, whose paths are returned as text, and the platform's strings, which hold settings. */
    private fun convert(id: Int, text: CharSequence): CharSequence {
        val isOwnText = getResourcePackageName(id) != "android" && getResourceTypeName(id) in TEXT_TYPES
        return if (isOwnText) locale.translate(text.toString()) else text
    }

    private companion object {
        val TEXT_TYPES = setOf("string", "plurals", "array")
    }
}
