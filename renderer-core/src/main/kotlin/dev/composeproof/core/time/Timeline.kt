package dev.composeproof.core.time

import androidx.compose.runtime.snapshots.Snapshot
import dev.composeproof.core.RenderSession
import dev.composeproof.core.Stage

/** Moves a stage through virtual time. */
class Timeline(private val stage: Stage, private val session: RenderSession) {
    private var nowMillis = 0L

    init {
        drawAt(0)
    }

    /** Draws frames until nothing is waiting for one, or for [SETTLE_LIMIT_MILLIS] if something always is. */
    fun settle() {
        // A scroll writes state between frames, which asks for a frame only once it is applied.
        runEffects()
        val start = nowMillis
        val end = start + SETTLE_LIMIT_MILLIS
        while (nowMillis < end) {
            // Animations depend on time, not on the number of frames, so a UI that stays busy gets fewer of them.
            val nextFrame = nowMillis + maxOf(FRAME_MILLIS, (nowMillis - start) / 4)
            val nextChange = nextChangeMillis()
            if (nextChange == null || nextChange > end) return
            drawAt(maxOf(nextFrame, nextChange).coerceAtMost(end))
        }
    }

    /** Draws the frames up to [timeMillis], and that moment itself. */
    fun advanceTo(timeMillis: Long) {
        val step = maxOf(FRAME_MILLIS, (timeMillis - nowMillis) / MAX_FRAMES_PER_ADVANCE)
        finishMoment()
        while (nowMillis < timeMillis) {
            drawAt(maxOf(nowMillis + step, nextChangeMillis() ?: timeMillis).coerceAtMost(timeMillis))
        }
        finishMoment()
    }

    /** Lets effects and layout callbacks show, and new animations start, with no time passing. */
    private fun finishMoment() = repeat(FRAMES_PER_MOMENT) { if (stage.needsFrame) drawAt(nowMillis) }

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
        // The usual catch of InterruptedException sets the flag again, and the platform's next wait would throw.
        Thread.interrupted()
        Snapshot.sendApplyNotifications()
        session.dispatcher.advanceTo(nowMillis)
        session.throwIfFailed()
    }

    private companion object {
        const val FRAME_MILLIS = 16L
        const val FRAMES_PER_MOMENT = 2
        const val MAX_FRAMES_PER_ADVANCE = 120

        /** Not a round number, at which most looping animations would be back at their empty first frame. */
        const val SETTLE_LIMIT_MILLIS = 10_350L
    }
}
