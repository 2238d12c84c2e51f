package dev.composeproof.core.time

import androidx.compose.runtime.snapshots.Snapshot
import dev.composeproof.core.RenderSession
import dev.composeproof.core.Stage

internal const val FRAME_MILLIS = 16L

/** Moves a stage through virtual time. */
class Timeline(private val stage: Stage, private val session: RenderSession) {
    var nowMillis = 0L
        private set

    init {
        drawAt(0)
    }

    /** Draws frames until the UI is idle, or for [SETTLE_LIMIT_MILLIS] if it never is. */
    fun settle() {
        // A scroll changes state between frames, and that requests a frame only once the change is applied.
        runEffects()
        val start = nowMillis
        val end = start + SETTLE_LIMIT_MILLIS
        while (nowMillis < end) {
            // Frames get further apart while the UI stays busy. Animations depend on time, not on the frame count.
            val nextFrame = nowMillis + maxOf(FRAME_MILLIS, (nowMillis - start) / 4)
            val nextChange = nextChangeMillis()
            if (nextChange == null || nextChange > end) return
            drawAt(maxOf(nextFrame, nextChange).coerceAtMost(end))
        }
    }

    /** Draws frames up to and including [timeMillis]. */
    fun advanceTo(timeMillis: Long) {
        val step = maxOf(FRAME_MILLIS, (timeMillis - nowMillis) / MAX_FRAMES_PER_ADVANCE)
        redrawNow()
        while (nowMillis < timeMillis) {
            drawAt(maxOf(nowMillis + step, nextChangeMillis() ?: timeMillis).coerceAtMost(timeMillis))
        }
        redrawNow()
    }

    /** For after an event, whose changes of state request a frame only once they are applied. */
    fun advanceBy(millis: Long) {
        runEffects()
        advanceTo(nowMillis + millis)
    }

    /** Draws again at the same time, so that effects and layout callbacks show and new animations start. */
    private fun redrawNow() = repeat(MAX_REDRAWS) { if (stage.needsFrame) drawAt(nowMillis) }

    private fun nextChangeMillis(): Long? {
        if (stage.needsFrame) return nowMillis
        return listOfNotNull(session.dispatcher.nextDueMillis, stage.nextTimerMillis).minOrNull()
    }

    private fun drawAt(timeMillis: Long) {
        nowMillis = timeMillis
        runEffects()
        stage.drawFrame(timeMillis)
        runEffects()
    }

    private fun runEffects() {
        session.dispatcher.advanceTo(nowMillis)
        // Code that catches InterruptedException usually sets the flag again, and our next wait would then throw.
        Thread.interrupted()
        Snapshot.sendApplyNotifications()
        session.dispatcher.advanceTo(nowMillis)
        session.throwIfFailed()
    }

    private companion object {
        const val MAX_REDRAWS = 2
        const val MAX_FRAMES_PER_ADVANCE = 120

        /**
         * Deliberately not a round number, at which most looping animations would be back at their empty first frame.
         */
        const val SETTLE_LIMIT_MILLIS = 10_350L
    }
}
