package dev.composeproof.core.capture

import dev.composeproof.core.Pixels
import dev.composeproof.core.RenderSession
import dev.composeproof.core.Stage
import dev.composeproof.core.generated.Animation
import dev.composeproof.core.generated.Capture
import dev.composeproof.core.generated.Screen
import dev.composeproof.core.generated.Scroll
import dev.composeproof.core.inspect.Inspector
import dev.composeproof.core.time.Timeline

/** Moves a stage to the time and scroll position that a capture asks for, and takes the screenshot. */
internal class ImageCapturer(
    private val stage: Stage,
    private val screen: Screen,
    private val session: RenderSession,
    private val inspector: Inspector?,
) {
    private val timeline = Timeline(stage, session)
    private var drewSomething = false

    var lastShot = Pixels.transparent(1, 1)
        private set

    fun take(capture: Capture): Pixels {
        val startMillis = capture.atMillis?.toLong()
        val pixels = when {
            capture.animation != null -> animationStrip(startMillis ?: 0, capture.animation)
            capture.scroll != null -> scrolled(capture.scroll)
            startMillis != null -> shotAt(startMillis)
            else -> settledShot()
        }
        if (!drewSomething) session.warnings += "The preview draws nothing, so its image is one transparent pixel."
        val isBlank = drewSomething && pixels.rgba.all { it == 0.toByte() }
        if (isBlank) session.warnings += "The preview draws nothing: every pixel is transparent."
        return pixels
    }

    private fun animationStrip(startMillis: Long, animation: Animation): Pixels {
        val frames = List(animation.frameCount) { index ->
            shotAt(startMillis + index.toLong() * animation.frameMillis).also {
                Pixels.requireAllowedSize(it.width, it.height * animation.frameCount)
            }
        }
        return Pixels.stacked(frames, slotHeight = frames.maxOf { it.height })
    }

    private fun scrolled(scroll: Scroll): Pixels {
        timeline.settle()
        val scroller = SemanticsScroller.largestIn(checkNotNull(session.semantics), scroll.horizontal)
        if (scroller != null) return ScrollCapture(scroller, scroll, session.warnings, inspector, ::settledShot).take()
        session.warnings += "Nothing in the preview scrolls ${if (scroll.horizontal) "sideways" else "vertically"}."
        return shot()
    }

    private fun settledShot(): Pixels {
        timeline.settle()
        return shot()
    }

    private fun shotAt(timeMillis: Long): Pixels {
        timeline.advanceTo(timeMillis)
        return shot()
    }

    private fun shot(): Pixels {
        val pixels = stage.capture() ?: return Pixels.transparent(1, 1)
        drewSomething = true
        lastShot = pixels
        if (screen.round && pixels.width == screen.width && pixels.height == screen.height) pixels.clipRound()
        return pixels
    }
}
