package dev.composeproof.android

import android.graphics.Canvas
import android.graphics.Color
import android.graphics.Insets
import android.graphics.Paint
import android.graphics.Path
import dev.composeproof.core.density
import dev.composeproof.core.generated.Screen
import dev.composeproof.core.isDark
import org.robolectric.util.ReflectionHelpers

/** The status bar and navigation bar of `showSystemUi`. A watch has neither. */
internal object SystemBars {
    private const val BAR_DP = 24f
    private const val BESIDE_CUTOUT_DP = 40f
    private const val WIDEST_WATCH_DP = 250

    /**
     * Uses Robolectric's bars, which give every window real insets. Their class is not public yet, hence reflection.
     */
    fun install(screen: Screen) {
        val type = Class.forName("org.robolectric.shadows.SystemUi")
        val names = when {
            !screen.hasBars -> listOf("NO_STATUS_BAR", "NO_NAVIGATION_BAR")
            screen.hasButtons -> listOf("STANDARD_STATUS_BAR", "THREE_BUTTON_NAVIGATION")
            else -> listOf("STANDARD_STATUS_BAR", "GESTURAL_NAVIGATION")
        }
        val behaviors = names.map { ReflectionHelpers.getStaticField<Any>(type, it) }
        val systemUi = ReflectionHelpers.callStaticMethod<Any>(type, "systemUiForDefaultDisplay")
        val setBehavior = type.methods.first { it.name == "setBehavior" }.apply { isAccessible = true }
        setBehavior.invoke(systemUi, *behaviors.toTypedArray())
    }

    /** A fixed clock, a battery and the means of navigation, over whatever the preview drew behind the bars. */
    fun draw(canvas: Canvas, screen: Screen, insets: Insets) {
        if (!screen.hasBars) return
        val paint = Paint(Paint.ANTI_ALIAS_FLAG).apply {
            color = if (screen.isDark) Color.WHITE else Color.DKGRAY
            textSize = 13f
        }
        val width = screen.width / screen.density
        val handleY = screen.height / screen.density - BAR_DP / 2
        canvas.save()
        canvas.scale(screen.density, screen.density)
        val start = if (screen.cutout == "punch_hole") BESIDE_CUTOUT_DP else 0f
        val end = width - if (screen.cutout == "corner") BESIDE_CUTOUT_DP else 0f
        canvas.drawText("12:00", start + 16f, 17f, paint)
        canvas.drawRoundRect(end - 36f, 7f, end - 16f, 17f, 3f, 3f, paint)
        if (screen.hasButtons) {
            drawButtons(canvas, screen, insets, paint)
        } else {
            canvas.drawRoundRect(width / 2 - 54f, handleY - 2f, width / 2 + 54f, handleY + 2f, 2f, 2f, paint)
        }
        canvas.restore()
    }

    /** Back, home and recent apps. A phone in landscape has them at its side. */
    private fun drawButtons(canvas: Canvas, screen: Screen, insets: Insets, paint: Paint) {
        val (width, height) = listOf(screen.width, screen.height).map { it / screen.density }
        val halfBar = maxOf(insets.left, insets.right, insets.bottom) / screen.density / 2
        if (insets.bottom > 0) {
            canvas.translate(width / 2, height - halfBar)
        } else {
            canvas.translate(if (insets.left > 0) halfBar else width - halfBar, height / 2)
            canvas.rotate(-90f)
        }
        val back = Path().apply {
            moveTo(-87f, 0f)
            lineTo(-74f, -8f)
            lineTo(-74f, 8f)
        }
        canvas.drawPath(back, paint)
        canvas.drawCircle(0f, 0f, 8f, paint)
        canvas.drawRoundRect(73f, -7f, 87f, 7f, 2f, 2f, paint)
    }

    private val Screen.hasButtons: Boolean
        get() = navigation == "buttons"

    private val Screen.hasBars: Boolean
        get() = systemUi && !round && maxOf(width, height) / density > WIDEST_WATCH_DP
}
