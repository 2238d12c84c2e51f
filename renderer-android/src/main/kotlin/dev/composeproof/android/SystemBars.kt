package dev.composeproof.android

import android.graphics.Canvas
import android.graphics.Color
import android.graphics.Paint
import dev.composeproof.core.density
import dev.composeproof.core.generated.Screen
import dev.composeproof.core.isDark
import org.robolectric.util.ReflectionHelpers

/** The status bar and gesture bar of `showSystemUi`. A watch has neither. */
internal object SystemBars {
    private const val BAR_DP = 24f
    private const val WIDEST_WATCH_DP = 250

    /**
     * Uses Robolectric's bars, which give every window real insets. Their class is not public yet, hence reflection.
     */
    fun install(screen: Screen) {
        val type = Class.forName("org.robolectric.shadows.SystemUi")
        val names = when {
            screen.hasBars -> listOf("STANDARD_STATUS_BAR", "GESTURAL_NAVIGATION")
            else -> listOf("NO_STATUS_BAR", "NO_NAVIGATION_BAR")
        }
        val behaviors = names.map { ReflectionHelpers.getStaticField<Any>(type, it) }
        val systemUi = ReflectionHelpers.callStaticMethod<Any>(type, "systemUiForDefaultDisplay")
        val setBehavior = type.methods.first { it.name == "setBehavior" }.apply { isAccessible = true }
        setBehavior.invoke(systemUi, *behaviors.toTypedArray())
    }

    /** A fixed clock, a battery and the gesture handle, over whatever the preview drew behind the bars. */
    fun draw(canvas: Canvas, screen: Screen) {
        if (!screen.hasBars) return
        val paint = Paint(Paint.ANTI_ALIAS_FLAG).apply {
            color = if (screen.isDark) Color.WHITE else Color.DKGRAY
            textSize = 13f
        }
        val width = screen.width / screen.density
        val handleY = screen.height / screen.density - BAR_DP / 2
        canvas.save()
        canvas.scale(screen.density, screen.density)
        canvas.drawText("12:00", 16f, 17f, paint)
        canvas.drawRoundRect(width - 36f, 7f, width - 16f, 17f, 3f, 3f, paint)
        canvas.drawRoundRect(width / 2 - 54f, handleY - 2f, width / 2 + 54f, handleY + 2f, 2f, 2f, paint)
        canvas.restore()
    }

    private val Screen.hasBars: Boolean
        get() = systemUi && !round && maxOf(width, height) / density > WIDEST_WATCH_DP
}
