package dev.composeproof.android

import android.graphics.Color
import android.graphics.RecordingCanvas
import android.graphics.Rect
import android.graphics.RenderNode
import android.view.Gravity
import android.view.View
import android.view.ViewGroup
import android.view.WindowManager.LayoutParams
import android.view.inspector.WindowInspector
import dev.composeproof.core.steps.Point
import org.robolectric.util.ReflectionHelpers

/** The activity's window, or that of a dialog or popup. */
internal class OpenWindow private constructor(val view: View) {
    private val params = view.layoutParams as LayoutParams

    /** How much this window dims everything behind it, from 0 to 1. */
    val dimAmount: Float
        get() = if (hasFlag(LayoutParams.FLAG_DIM_BEHIND)) params.dimAmount else 0f

    val isFocusable: Boolean
        get() = !hasFlag(LayoutParams.FLAG_NOT_FOCUSABLE)

    val watchesOutsideTouches: Boolean
        get() = hasFlag(LayoutParams.FLAG_WATCH_OUTSIDE_TOUCH)

    /** A modal window takes the touches beside it too. */
    fun takesTouchAt(point: Point): Boolean {
        val isModal = isFocusable && !hasFlag(LayoutParams.FLAG_NOT_TOUCH_MODAL)
        return !hasFlag(LayoutParams.FLAG_NOT_TOUCHABLE) &&
            (isModal || bounds.contains(point.x.toInt(), point.y.toInt()))
    }

    /** Computed as the window manager would. Robolectric leaves a centred dialog in the corner, and ignores parents. */
    val bounds: Rect
        get() {
            val display = view.resources.displayMetrics.run { Rect(0, 0, widthPixels, heightPixels) }
            val container = parent?.bounds ?: display
            return Rect().also {
                Gravity.apply(params.gravity, view.width, view.height, container, params.x, params.y, it)
                if (!hasFlag(LayoutParams.FLAG_LAYOUT_NO_LIMITS)) Gravity.applyDisplay(params.gravity, display, it)
            }
        }

    /** For a popup, the activity or dialog that its position is relative to. */
    private val parent: OpenWindow?
        get() {
            val isPopup = params.type in LayoutParams.FIRST_SUB_WINDOW..LayoutParams.LAST_SUB_WINDOW
            if (!isPopup || hasFlag(LayoutParams.FLAG_LAYOUT_IN_SCREEN)) return null
            return all().find { it.view.windowToken == params.token }
        }

    /** The window's visible views, each before its children. */
    val views: List<View>
        get() = shownIn(view)

    /**
     * Robolectric's windows count as hidden, so a `ProgressBar` would never start. Only the views are told otherwise,
     * since the window itself would then draw each frame in vain.
     */
    fun showToViews() {
        if (view.windowVisibility == View.VISIBLE || !view.isAttachedToWindow) return
        ReflectionHelpers.setField(ReflectionHelpers.getField(view, "mAttachInfo"), "mWindowVisibility", View.VISIBLE)
        view.dispatchWindowVisibilityChanged(View.VISIBLE)
        val isVisible = ReflectionHelpers.ClassParameter.from(Boolean::class.java, true)
        ReflectionHelpers.callInstanceMethod<Boolean>(view, "dispatchVisibilityAggregated", isVisible)
    }

    /** Runs the drawing code without making pixels. Compose does part of its layout only here. */
    fun record(): RenderNode = view.updateDisplayListIfDirty()

    fun draw(canvas: RecordingCanvas) {
        warnOfBlankViews(views)
        if (dimAmount > 0) canvas.drawColor(Color.argb(dimAmount, 0f, 0f, 0f))
        canvas.save()
        canvas.translate(bounds.left.toFloat(), bounds.top.toFloat())
        canvas.enableZ()
        canvas.drawRenderNode(record())
        canvas.disableZ()
        canvas.restore()
    }

    private fun hasFlag(flag: Int) = params.flags and flag != 0

    companion object {
        /** The visible windows, from back to front. */
        fun all(): List<OpenWindow> =
            WindowInspector.getGlobalWindowViews().filter { it.visibility == View.VISIBLE }.map(::OpenWindow)
    }
}

private fun shownIn(view: View): List<View> {
    if (view.visibility != View.VISIBLE) return emptyList()
    val children = if (view is ViewGroup) List(view.childCount, view::getChildAt) else emptyList()
    return listOf(view) + children.flatMap(::shownIn)
}
