package dev.composeproof.core.capture

import dev.composeproof.core.Pixels
import dev.composeproof.core.generated.Bounds
import dev.composeproof.core.generated.Scroll
import dev.composeproof.core.inspect.Inspector
import dev.composeproof.core.inspect.Seam

/** Takes a scroll capture. [settledShot] lets the UI settle and returns what it then shows. */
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
        travel(direction, scroller.viewport.count(), maxPixels, MAX_JUMP_PIXELS) {}

    /**
     * Takes each new strip from just above the middle of the viewport. Bars and floating buttons sit at its edges, so
     * they come out once: the first shot gives all above the seam, and the last all below.
     */
    private fun stitch(): Pixels {
        fun shot() = settledShot().let { if (scroll.horizontal) it.transposed() else it }

        val forward = if (scroller.isReversed) -1 else 1
        jump(-forward, scroll.maxPixels)
        var latest = shot()
        val viewport = scroller.viewport
        val seam = viewport.first + viewport.count() / 2
        val parts = mutableListOf(latest.rows(0 until seam))
        var travelled = 0
        inspect(latest, travelled, seam)
        travel(forward, viewport.count() / 4, scroll.maxPixels, MAX_STITCHED_PIXELS) { moved ->
            val length = parts.sumOf { it.height } + moved + latest.height - seam
            Pixels.requireAllowedSize(latest.width, length)
            Pixels.requireAllowedLength(length)
            latest = shot()
            parts += latest.rows(seam - moved until seam)
            travelled += moved
            inspect(latest, travelled, seam)
        }
        parts += latest.rows(seam until latest.height)
        return Pixels.stacked(parts).let { if (scroll.horizontal) it.transposed() else it }
    }

    /** A sideways [shot] comes transposed. */
    private fun inspect(shot: Pixels, travelled: Int, seam: Int) {
        val place = when {
            scroll.horizontal -> Bounds(travelled, 0, shot.height, shot.width)
            else -> Bounds(0, travelled, shot.width, shot.height)
        }
        inspector?.addStrip(place, Seam(seam, scroll.horizontal))
    }

    /** Scrolls in steps until the content ends or a limit is reached. Only our own limit deserves a warning. */
    private fun travel(direction: Int, step: Int, maxPixels: Int?, ownLimit: Int, afterStep: (Int) -> Unit) {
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
