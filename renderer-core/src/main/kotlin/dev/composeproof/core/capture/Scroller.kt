package dev.composeproof.core.capture

import androidx.compose.runtime.MonotonicFrameClock
import androidx.compose.ui.MotionDurationScale
import androidx.compose.ui.geometry.Offset
import androidx.compose.ui.semantics.SemanticsActions
import androidx.compose.ui.semantics.SemanticsNode
import androidx.compose.ui.semantics.SemanticsOwner
import androidx.compose.ui.semantics.SemanticsProperties
import androidx.compose.ui.semantics.getOrNull
import androidx.compose.ui.unit.LayoutDirection
import kotlinx.coroutines.runBlocking
import kotlin.math.abs
import kotlin.math.roundToInt

/** A scrolling container, as a scroll capture needs it. */
internal interface Scroller {
    /** The rows of the image that it covers, or the columns if it scrolls horizontally. */
    val viewport: IntRange

    /** Whether the content starts at the bottom or on the right. */
    val isReversed: Boolean

    /** Scrolls towards the content's end, or its start if [pixels] is negative. Returns the distance that it moved. */
    fun scrollBy(pixels: Int): Int
}

/** Scrolls through the semantics action that Android's own long screenshots use. */
internal class SemanticsScroller private constructor(
    private val node: SemanticsNode,
    val horizontal: Boolean,
) : Scroller {
    val isAttached: Boolean
        get() = node.layoutInfo.isAttached

    override val viewport: IntRange
        get() = node.boundsInRoot.run {
            if (horizontal) left.roundToInt() until right.roundToInt() else top.roundToInt() until bottom.roundToInt()
        }

    override val isReversed: Boolean
        get() = node.config[axisKey(horizontal)].reverseScrolling !=
            (horizontal && node.layoutInfo.layoutDirection == LayoutDirection.Rtl)

    override fun scrollBy(pixels: Int): Int {
        val offset = if (horizontal) Offset(pixels.toFloat(), 0f) else Offset(0f, pixels.toFloat())
        val consumed = runBlocking(NoAnimation + InstantFrames) { node.config[SemanticsActions.ScrollByOffset](offset) }
        return abs(if (horizontal) consumed.x else consumed.y).roundToInt()
    }

    private object NoAnimation : MotionDurationScale {
        override val scaleFactor = 0f
    }

    private object InstantFrames : MonotonicFrameClock {
        override suspend fun <R> withFrameNanos(onFrame: (Long) -> R): R = onFrame(0)
    }

    companion object {
        /** Finds the scrolling container that covers the largest part of the image. */
        fun largestIn(semantics: SemanticsOwner, horizontal: Boolean): Scroller? = semantics.unmergedRootSemanticsNode
            .withDescendants()
            .filter { it.config.getOrNull(axisKey(horizontal)) != null && SemanticsActions.ScrollByOffset in it.config }
            .filterNot { it.boundsInRoot.isEmpty }
            .maxByOrNull { it.boundsInRoot.width * it.boundsInRoot.height }
            ?.let { SemanticsScroller(it, horizontal) }

        /** One for each axis on which the node scrolls. */
        fun of(node: SemanticsNode): List<SemanticsScroller> = listOf(false, true)
            .filter { node.config.getOrNull(axisKey(it)) != null && SemanticsActions.ScrollByOffset in node.config }
            .map { SemanticsScroller(node, it) }

        private fun axisKey(horizontal: Boolean) = when {
            horizontal -> SemanticsProperties.HorizontalScrollAxisRange
            else -> SemanticsProperties.VerticalScrollAxisRange
        }

        private fun SemanticsNode.withDescendants(): List<SemanticsNode> =
            listOf(this) + children.flatMap { it.withDescendants() }
    }
}
