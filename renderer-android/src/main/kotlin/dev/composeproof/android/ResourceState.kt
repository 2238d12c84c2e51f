package dev.composeproof.android

import android.app.ResourcesManager
import android.content.res.Configuration
import android.content.res.Resources
import android.content.res.ResourcesImpl
import org.robolectric.RuntimeEnvironment
import org.robolectric.util.ReflectionHelpers
import java.lang.ref.WeakReference

/** What a preview can change in the resources that all previews share. Make it before the first one. */
internal class ResourceState {
    private val shared = listOf(Resources.getSystem(), RuntimeEnvironment.getApplication().resources)
    private val startConfigurations = shared.associateWith { Configuration(it.configuration) }

    fun reset() {
        // A new configuration is merged into the old, so a value that it leaves undefined would stay.
        for ((resources, start) in startConfigurations) resources.configuration.setTo(start)
        val ofContexts = ReflectionHelpers
            .getField<Map<*, WeakReference<ResourcesImpl>>>(ResourcesManager.getInstance(), "mResourceImpls")
            .values.mapNotNull { it.get() }
        (ofContexts + shared.map { it.impl }).toSet().forEach(::clearCaches)
    }

    /** Drawables from one resource share their state, so a tint that is set without `mutate` would reach them all. */
    private fun clearCaches(resources: ResourcesImpl) {
        for (name in CACHES) {
            val cache = ReflectionHelpers.getField<Any>(resources, name)
            for (entries in ENTRIES) ReflectionHelpers.setField(CACHE_CLASS, cache, entries, null)
        }
    }

    /** Android's own `clearAllCaches` is missing on the oldest API levels. */
    private companion object {
        val CACHE_CLASS: Class<*> = Class.forName("android.content.res.ThemedResourceCache")
        val CACHES = listOf(
            "mDrawableCache",
            "mColorDrawableCache",
            "mComplexColorCache",
            "mAnimatorCache",
            "mStateListAnimatorCache",
        )
        val ENTRIES = listOf("mThemedEntries", "mUnthemedEntries", "mNullThemedEntries")
    }
}
