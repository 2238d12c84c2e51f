package dev.composeproof.core.inspect

import androidx.compose.ui.geometry.Rect
import androidx.compose.ui.layout.LayoutCoordinates
import dev.composeproof.core.generated.Bounds
import kotlin.math.roundToInt

/** Maps a window's coordinates to the image's. The window starts at [left] and [top], and is clipped to [shown]. */
class Placement(private val left: Int, private val top: Int, private val shown: Bounds) {
    fun whole(inWindow: Rect): Bounds {
        val x = inWindow.left.toPixel()
        val y = inWindow.top.toPixel()
        return Bounds(left + x, top + y, inWindow.right.toPixel() - x, inWindow.bottom.toPixel() - y)
    }

    fun visible(inWindow: Rect): Bounds = whole(inWindow).intersect(shown)

    /** A layer that is scaled to zero has coordinates that are not finite. */
    private fun Float.toPixel(): Int = if (isFinite()) roundToInt() else 0
}

/** The bounding box of [local] in the window, after any scaling or rotation and without clipping. */
internal fun LayoutCoordinates.inWindow(local: Rect): Rect {
    val corners = listOf(local.topLeft, local.topRight, local.bottomLeft, local.bottomRight).map(::localToWindow)
    return Rect(corners.minOf { it.x }, corners.minOf { it.y }, corners.maxOf { it.x }, corners.maxOf { it.y })
}

internal val LayoutCoordinates.wholeInWindow: Rect
    get() = inWindow(Rect(0f, 0f, size.width.toFloat(), size.height.toFloat()))

internal val Bounds.area: Long
    get() = width.toLong() * height

private val NOWHERE = Bounds(0, 0, 0, 0)

internal fun Bounds.intersect(other: Bounds): Bounds {
    val left = maxOf(x, other.x)
    val top = maxOf(y, other.y)
    val right = minOf(x + width, other.x + other.width)
    val bottom = minOf(y + height, other.y + other.height)
    return if (right > left && bottom > top) Bounds(left, top, right - left, bottom - top) else NOWHERE
}

/** The smallest bounds that contain both. Empty bounds are ignored. */
internal fun Bounds.union(other: Bounds): Bounds {
    if (area == 0L || other.area == 0L) return if (area == 0L) other else this
    val left = minOf(x, other.x)
    val top = minOf(y, other.y)
    val right = maxOf(x + width, other.x + other.width)
    val bottom = maxOf(y + height, other.y + other.height)
    return Bounds(left, top, right - left, bottom - top)
}
