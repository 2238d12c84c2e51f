package dev.composeproof.core.steps

import androidx.compose.ui.geometry.Rect
import androidx.compose.ui.unit.toSize
import dev.composeproof.core.capture.SemanticsScroller
import dev.composeproof.core.time.FRAME_MILLIS
import dev.composeproof.core.time.Timeline
import kotlin.math.roundToInt

/** Scrolls until an element shows. An item of a lazy list does not exist before that, so the lists are paged through. */
internal class ScrollSearch(private val input: Input, private val timeline: Timeline) {
    fun scrollTo(name: String) {
        if (!exists(name) && scrollersInFront().none { pagesTo(name, it) }) throw StepFailed(targets().whyAbsent(name))
        val target = targets().run { one(name, visible(name).ifEmpty { laidOut(name) }) }
        for (scroller in target.lineage.drop(1).flatMap(SemanticsScroller::of).toList()) reveal(target, scroller)
    }

    private fun targets() = Targets(input.windows())

    private fun exists(name: String) = targets().laidOut(name).isNotEmpty()

    /** The largest first, among those of the front window that has any. */
    private fun scrollersInFront(): List<SemanticsScroller> {
        val scrolling = targets().all.filter { it.isVisible && SemanticsScroller.of(it.node).isNotEmpty() }
        return scrolling.filter { it.window === scrolling.last().window }
            .sortedByDescending { it.node.boundsInWindow.run { width * height } }
            .flatMap { SemanticsScroller.of(it.node) }
    }

    /** Looks towards the end and then towards the start. If that is in vain, it scrolls back to where it was. */
    private fun pagesTo(name: String, scroller: SemanticsScroller): Boolean {
        if (!scroller.isAttached) return false
        val page = maxOf(1, scroller.viewport.count() / 2)
        var distance = 0
        for (direction in listOf(1, -1)) {
            for (turn in 1..MAX_PAGES) {
                val moved = scroll(scroller, direction * page)
                distance += direction * moved
                if (exists(name)) return true
                if (moved == 0) break
            }
        }
        scroll(scroller, -distance)
        return false
    }

    private fun reveal(target: Target, scroller: SemanticsScroller) {
        val whole = Rect(target.node.positionInRoot, target.node.size.toSize())
        val (start, end) = if (scroller.horizontal) whole.left to whole.right else whole.top to whole.bottom
        val before = start - scroller.viewport.first
        val after = end - (scroller.viewport.last + 1)
        // An element that is larger than the viewport shows its start.
        val distance = if (before < 0) before else minOf(before, after).coerceAtLeast(0f)
        scroll(scroller, distance.roundToInt() * if (scroller.isReversed) -1 else 1)
    }

    private fun scroll(scroller: SemanticsScroller, pixels: Int): Int =
        if (pixels == 0) 0 else scroller.scrollBy(pixels).also { timeline.advanceBy(FRAME_MILLIS) }

    private companion object {
        /** Some lists have no end. */
        const val MAX_PAGES = 400
    }
}
