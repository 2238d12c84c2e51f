package dev.composeproof.android

import android.graphics.Canvas
import android.graphics.Color
import android.graphics.Insets
import android.graphics.Paint
import android.graphics.Rect
import android.graphics.RectF
import android.os.Build
import android.view.DisplayCutout
import android.view.View
import android.view.WindowInsets
import dev.composeproof.core.density
import dev.composeproof.core.generated.Screen
import kotlin.math.roundToInt

/** The parts of a screen that its camera takes. In landscape, the phone's top is on the left. */
internal class Cutout private constructor(private val kind: String, private val screen: Screen) {
    private val isLandscape = screen.width > screen.height
    private val short = minOf(screen.width, screen.height)
    private val long = maxOf(screen.width, screen.height)
    private val depth = pixels(if (kind == "double") 32 else 48)

    /** As in portrait. */
    private val atTop = when (kind) {
        "corner" -> Rect(short - depth, 0, short, depth)
        "punch_hole" -> Rect(0, 0, depth, depth)
        else -> Rect(short / 2 - pixels(48), 0, short / 2 + pixels(48), depth)
    }
    private val atBottom = Rect(atTop).apply { offsetTo(left, long - depth) }.takeIf { kind == "double" }

    /** Robolectric's windows know no cutouts, so theirs are added to the insets on the way down. */
    fun addInsetsTo(decorView: View) {
        decorView.setOnApplyWindowInsetsListener { view, insets -> view.onApplyWindowInsets(addedTo(insets)) }
        decorView.requestApplyInsets()
    }

    fun draw(canvas: Canvas) {
        val paint = Paint(Paint.ANTI_ALIAS_FLAG).apply { color = Color.BLACK }
        val radius = depth / 2f
        for (bounds in listOfNotNull(atTop, atBottom).map { RectF(turned(it)) }) {
            if (kind == "punch_hole") {
                canvas.drawCircle(bounds.centerX(), bounds.centerY(), radius * 2 / 3, paint)
            } else {
                canvas.drawRoundRect(pastEdges(bounds, radius), radius, radius, paint)
            }
        }
    }

    @Suppress("DEPRECATION")
    private fun addedTo(insets: WindowInsets): WindowInsets {
        val (start, end) = listOf(atTop, atBottom).map { it?.let(::turned) }
        val endDepth = atBottom?.height() ?: 0
        val safe = if (isLandscape) Insets.of(depth, 0, endDepth, 0) else Insets.of(0, depth, 0, endDepth)
        val cutout = when {
            isLandscape -> DisplayCutout(safe, start, null, end, null)
            else -> DisplayCutout(safe, null, start, null, end)
        }
        val builder = WindowInsets.Builder(insets).setDisplayCutout(cutout)
        if (Build.VERSION.SDK_INT < Build.VERSION_CODES.R) {
            return builder.setSystemWindowInsets(Insets.max(insets.systemWindowInsets, safe)).build()
        }
        // On a phone, the status bar is as tall as the cutout.
        val statusBars = WindowInsets.Type.statusBars()
        val statusBar = Insets.max(insets.getInsets(statusBars), Insets.of(0, safe.top, 0, 0))
        return builder.setInsets(statusBars, statusBar).setInsetsIgnoringVisibility(statusBars, statusBar).build()
    }

    private fun turned(upright: Rect): Rect =
        if (isLandscape) Rect(upright.top, short - upright.right, upright.bottom, short - upright.left) else upright

    /** Only the corners that are away from the screen's edges are to be round. */
    private fun pastEdges(bounds: RectF, distance: Float) = RectF(bounds).apply {
        if (left <= 0) left -= distance
        if (top <= 0) top -= distance
        if (right >= screen.width) right += distance
        if (bottom >= screen.height) bottom += distance
    }

    private fun pixels(dp: Int): Int = (dp * screen.density).roundToInt()

    companion object {
        fun of(screen: Screen): Cutout? = screen.cutout?.let { Cutout(it, screen) }
    }
}
