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
    private val startConfigurations = shared.associateWith { Configuration(it.configuration) }

    fun reset() {
        // A new configuration is merged into the old, so a value that it leaves undefined would stay.
        for ((resources, start) in startConfigurations) resources.configuration.setTo(start)
        clearCaches()
    }

    companion object {
        private val CACHE_CLASS: Class<*> = Class.forName("android.content.res.ThemedResourceCache")
        private val CACHES = listOf(
            "mDrawableCache",
            "mColorDrawableCache",
            "mComplexColorCache",
            "mAnimatorCache",
            "mStateListAnimatorCache",
        )
        private val ENTRIES = listOf("mThemedEntries", "mUnthemedEntries", "mNullThemedEntries")

        private val shared get() = listOf(Resources.getSystem(), RuntimeEnvironment.getApplication().resources)

        /** Drawables from one resource share their state, so a tint that is set without `mutate` would reach them all. */
        fun clearCaches() {
            val ofContexts = ReflectionHelpers
                .getField<Map<*, WeakReference<ResourcesImpl>>>(ResourcesManager.getInstance(), "mResourceImpls")
                .values.mapNotNull { it.get() }
            (ofContexts + shared.map { it.impl }).toSet().forEach(::clearCachesOf)
        }

        /** Android's own `clearAllCaches` is missing on the oldest API levels. */
        private fun clearCachesOf(resources: ResourcesImpl) {
            for (name in CACHES) {
                val cache = ReflectionHelpers.getField<Any>(resources, name)
                for (entries in ENTRIES) ReflectionHelpers.setField(CACHE_CLASS, cache, entries, null)
            }
        }
    }
}
