package dev.composeproof.android

import android.content.res.Resources
import android.os.Build
import dev.composeproof.core.RenderSession
import org.robolectric.res.android.Ref
import org.robolectric.res.android.ResourceTypes.Res_value
import java.util.Properties

/** Replaces Android's `system_` colours with those that a wallpaper gives, as a phone does. */
internal class Wallpaper private constructor(private val colorsById: Map<Int, Int>) {
    fun recolor(id: Int, value: Any) {
        val color = colorsById[id] ?: return
        @Suppress("UNCHECKED_CAST")
        (value as Ref<Res_value>).set(Res_value(Res_value.TYPE_INT_COLOR_ARGB8.toByte(), color))
    }

    companion object {
        /** For each colour's name, its value under each wallpaper. */
        private val table by lazy {
            Properties().apply { Wallpaper::class.java.getResourceAsStream("/wallpapers.properties").use(::load) }
        }
        private var current: Int? = null

        /** Takes a constant of `Wallpapers`. */
        fun use(index: Int?): Wallpaper? {
            if (Build.VERSION.SDK_INT < Build.VERSION_CODES.S) {
                if (index != null) RenderSession.current.warnings += "wallpaper is not applied below API level 31."
                return null
            }
            // Cached drawables and colour lists hold the colours of the last wallpaper.
            if (index != current) ResourceState.clearCaches()
            current = index
            return index?.let { Wallpaper(colorsOf(it)) }
        }

        private fun colorsOf(index: Int): Map<Int, Int> = table.stringPropertyNames().associate { name ->
            val color = table.getProperty(name).split(' ')[index]
            Resources.getSystem().getIdentifier(name, "color", "android") to color.toLong(radix = 16).toInt()
        }
    }
}
