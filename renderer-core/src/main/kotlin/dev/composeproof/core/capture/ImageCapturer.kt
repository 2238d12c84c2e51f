package dev.composeproof.core.capture

import androidx.compose.ui.unit.IntSize
import dev.composeproof.core.Pixels
import dev.composeproof.core.RenderSession
import dev.composeproof.core.Stage
import dev.composeproof.core.generated.Animation
import dev.composeproof.core.generated.Capture
import dev.composeproof.core.generated.Screen
import dev.composeproof.core.generated.Scroll
import dev.composeproof.core.generated.Step
import dev.composeproof.core.inspect.Inspector
import dev.composeproof.core.steps.Input
import dev.composeproof.core.steps.StepFailed
import dev.composeproof.core.steps.StepRunner
import dev.composeproof.core.steps.isExpectation
import dev.composeproof.core.steps.written
import dev.composeproof.core.time.Timeline

/** Moves a stage to the time and scroll position that a capture asks for, and takes the screenshot. */
internal class ImageCapturer(
    private val stage: Stage,
    private val screen: Screen,
    private val session: RenderSession,
    private val inspector: Inspector?,
    private val input: () -> Input,
) {
    private val timeline = Timeline(stage, session)
    private var drewSomething = false

    var lastShot = Pixels.transparent(1, 1)
        private set

    /** Why a step could not be taken, if one could not. The image is then of that moment. */
    var failedStep: String? = null
        private set

    fun take(capture: Capture): Pixels {
        val showsSteps = capture.steps != null && capture.atMillis == null
        val frames = capture.steps?.let { takeSteps(it, capture.animation.takeIf { showsSteps }) }.orEmpty()
        val startMillis = capture.atMillis?.plus(timeline.nowMillis)
        val pixels = when {
            failedStep != null -> shot()
            frames.isNotEmpty() -> Pixels.stacked(frames, slotHeight = frames.maxOf { it.height })
            capture.animation != null -> animationStrip(startMillis ?: 0, capture.animation)
            capture.scroll != null -> scrolled(capture.scroll)
            startMillis != null -> shotAt(startMillis)
            capture.steps != null -> shot()
            else -> settledShot()
        }
        if (!drewSomething) session.warnings += "The preview draws nothing, so its image is one transparent pixel."
        val isBlank = drewSomething && pixels.isTransparent
        if (isBlank) session.warnings += "The preview draws nothing: every pixel is transparent."
        return pixels
    }

    /** Lets the UI settle before and after each step. With an [animation], it returns the frames that show them. */
    private fun takeSteps(steps: List<Step>, animation: Animation?): List<Pixels> {
        val runner = StepRunner(input(), timeline, session.warnings) { shot().run { IntSize(width, height) } }
        val frames = mutableListOf<Pixels>()
        timeline.settle()
        if (animation != null) frames += shot()
        for ((index, step) in steps.withIndex()) {
            try {
                runner.take(step)
            } catch (failure: StepFailed) {
                failedStep = "Step ${index + 1}, ${step.written}, failed: ${failure.message}"
                return emptyList()
            }
            if (step.isExpectation) continue
            if (animation != null) frames += framesOfStep(animation, steps.count { !it.isExpectation })
            timeline.settle()
        }
        return frames
    }

    private fun framesOfStep(animation: Animation, stepCount: Int) = List((animation.frameCount - 1) / stepCount) {
        timeline.advanceBy(animation.frameMillis.toLong())
        shot().also { Pixels.requireAllowedSize(it.width, it.height * animation.frameCount) }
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
        val fillsRoundScreen = screen.round && pixels.width == screen.width && pixels.height == screen.height
        return if (fillsRoundScreen) pixels.clippedRound() else pixels
    }
}
