package dev.composeproof.android

import android.graphics.Color
import android.graphics.RecordingCanvas
import android.graphics.Rect
import android.graphics.RenderNode
import android.view.Gravity
import android.view.View
import android.view.WindowManager
import android.view.inspector.WindowInspector
import org.robolectric.util.ReflectionHelpers

/** The activity's window, or that of a dialog or popup. */
internal class OpenWindow private constructor(val view: View) {
    private val params = view.layoutParams as WindowManager.LayoutParams

    /** How far it darkens all that is behind it. */
    val dimAmount: Float
        get() = if (params.flags and WindowManager.LayoutParams.FLAG_DIM_BEHIND != 0) params.dimAmount else 0f

    /** Placed as the window manager would; Robolectric leaves a centred dialog in the corner. */
    val bounds: Rect
        get() {
            val display = view.resources.displayMetrics.run { Rect(0, 0, widthPixels, heightPixels) }
            return Rect().also {
                Gravity.apply(params.gravity, view.width, view.height, display, params.x, params.y, it)
            }
        }

    /** Runs the drawing code without making pixels. Compose does part of its layout only here. */
    fun record(): RenderNode = ReflectionHelpers.callInstanceMethod(view, "updateDisplayListIfDirty")

    fun draw(canvas: RecordingCanvas) {
        if (dimAmount > 0) canvas.drawColor(Color.argb(dimAmount, 0f, 0f, 0f))
        canvas.save()
        canvas.translate(bounds.left.toFloat(), bounds.top.toFloat())
        canvas.enableZ()
        canvas.drawRenderNode(record())
        canvas.disableZ()
        canvas.restore()
    }

    companion object {
        /** From back to front. */
        fun all(): List<OpenWindow> =
            WindowInspector.getGlobalWindowViews().filter { it.visibility == View.VISIBLE }.map(::OpenWindow)
    }
}
