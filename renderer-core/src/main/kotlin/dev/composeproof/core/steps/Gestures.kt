package dev.composeproof.core.steps

import dev.composeproof.core.time.FRAME_MILLIS
import dev.composeproof.core.time.Timeline

/** Moves one finger over the stage, in virtual time. */
internal class Gestures(private val input: Input, private val timeline: Timeline) {
    private var finger: Point? = null

    fun tap(at: Point) = hold(at, TAP_MILLIS)

    fun longTap(at: Point) = hold(at, LONG_TAP_MILLIS)

    fun press(at: Point) {
        cancelPress()
        send(Touch.DOWN, at)
    }

    fun swipe(from: Point, to: Point) {
        press(from)
        for (move in 1..SWIPE_MOVES) {
            timeline.advanceBy(FRAME_MILLIS)
            val share = move.toFloat() / SWIPE_MOVES
            send(Touch.MOVE, Point(from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share))
        }
        send(Touch.UP, to)
    }

    private fun hold(at: Point, millis: Long) {
        press(at)
        timeline.advanceBy(millis)
        send(Touch.UP, at)
    }

    /** A finger that an earlier step left down is taken off so that it clicks nothing. */
    private fun cancelPress() {
        send(Touch.CANCEL, finger ?: return)
        timeline.advanceBy(FRAME_MILLIS)
    }

    private fun send(phase: Touch, at: Point) {
        finger = at.takeUnless { phase == Touch.UP || phase == Touch.CANCEL }
        input.touch(phase, at, timeline.nowMillis)
    }

    private companion object {
        const val TAP_MILLIS = 48L
        const val LONG_TAP_MILLIS = 800L
        const val SWIPE_MOVES = 12
    }
}
