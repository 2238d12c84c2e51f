package dev.composeproof.android

import android.graphics.Typeface
import android.util.LruCache
import org.robolectric.util.ReflectionHelpers

/** Android caches fonts by package and path. It would go on using an edited font's old version, and read no file. */
internal fun clearTypefaceCache() {
    ReflectionHelpers.getStaticField<LruCache<*, *>>(Typeface::class.java, "sDynamicTypefaceCache").evictAll()
}
