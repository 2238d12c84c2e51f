package dev.composeproof.core.capture

import dev.composeproof.core.Pixels
import dev.composeproof.core.generated.Bounds
import dev.composeproof.core.generated.Scroll
import dev.composeproof.core.inspect.Inspector
import dev.composeproof.core.inspect.SemanticsStitcher

/** Captures a scrolled preview. [settledShot] waits for the UI to settle and returns a screenshot. */
internal class ScrollCapture(
    private val scroller: Scroller,
    private val scroll: Scroll,
    private val warnings: MutableSet<String>,
    private val inspector: Inspector?,
    private val settledShot: () -> Pixels,
) {
    fun take(): Pixels = when (scroll.to) {
        "long" -> stitch()

        else -> {
            if (scroll.to == "end") jump(1, scroll.maxPixels) else jump(-1, null)
            settledShot()
        }
    }

    private fun jump(direction: Int, maxPixels: Int?) =
        scrollInSteps(direction, scroller.viewport.count(), maxPixels, MAX_JUMP_PIXELS) {}

    /**
     * Builds a long screenshot. After each scroll step, it copies the new rows from just above the seam, which is the
     * middle of the viewport. Bars and floating buttons sit at the viewport's edges, so they appear only once: the
     * first screenshot supplies everything above the seam, and the last one everything below it.
     */
    private fun stitch(): Pixels {
        fun shot() = settledShot().let { if (scroll.horizontal) it.transposed() else it }

        val forward = if (scroller.isReversed) -1 else 1
        jump(-forward, scroll.maxPixels)
        var latest = shot()
        val viewport = scroller.viewport
        val seam = viewport.first + viewport.count() / 2
        val parts = mutableListOf(latest.rows(0 until seam))
        var scrolled = 0
        inspect(latest, scrolled, seam)
        scrollInSteps(forward, viewport.count() / 4, scroll.maxPixels, MAX_STITCHED_PIXELS) { moved ->
            val length = parts.sumOf { it.height } + moved + latest.height - seam
            Pixels.requireAllowedSize(latest.width, length)
            Pixels.requireAllowedLength(length)
            latest = shot()
            parts += latest.rows(seam - moved until seam)
            scrolled += moved
            inspect(latest, scrolled, seam)
        }
        parts += latest.rows(seam until latest.height)
        return Pixels.stacked(parts).let { if (scroll.horizontal) it.transposed() else it }
    }

    /** Records the semantics of one screenshot. In a horizontal capture, [shot] is transposed. */
    private fun inspect(shot: Pixels, scrolled: Int, seam: Int) {
        val place = when {
            scroll.horizontal -> Bounds(scrolled, 0, shot.height, shot.width)
            else -> Bounds(0, scrolled, shot.width, shot.height)
        }
        inspector?.addStrip(place, SemanticsStitcher(seam, scroll.horizontal))
    }

    /**
     * Scrolls in steps until the content ends or a limit is reached. It warns of [ownLimit], but not of the user's
     * [maxPixels].
     */
    private fun scrollInSteps(direction: Int, step: Int, maxPixels: Int?, ownLimit: Int, afterStep: (Int) -> Unit) {
        var left = maxPixels ?: ownLimit
        while (left > 0) {
            val moved = scroller.scrollBy(direction * step.coerceIn(1, left))
            if (moved == 0) return
            left -= moved
            afterStep(moved)
        }
        if (maxPixels == null) warnings += "Scrolling stopped after $ownLimit pixels. Set maxScrollPx to choose where."
    }

    private companion object {
        const val MAX_STITCHED_PIXELS = 20_000
        const val MAX_JUMP_PIXELS = 500_000
    }
}
