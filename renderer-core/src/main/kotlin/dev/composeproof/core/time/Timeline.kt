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
        val start = nowMillis
        val end = start + SETTLE_LIMIT_MILLIS
        while (nowMillis < end) {
            // Animations depend on time, not on the number of frames, so a UI that stays busy gets fewer of them.
            val nextFrame = nowMillis + maxOf(FRAME_MILLIS, (nowMillis - start) / 4)
            val nextChange = if (stage.needsFrame) nowMillis else session.dispatcher.nextDueMillis
            if (nextChange == null || nextChange > end) return
            drawAt(maxOf(nextFrame, nextChange).coerceAtMost(end))
        }
    }

    private fun drawAt(timeMillis: Long) {
        nowMillis = timeMillis
        runEffects()
        stage.drawFrame(timeMillis)
        runEffects()
    }

    private fun runEffects() {
        session.dispatcher.advanceTo(nowMillis)
        Snapshot.sendApplyNotifications()
        session.dispatcher.advanceTo(nowMillis)
        session.throwIfFailed()
    }

    private companion object {
        const val FRAME_MILLIS = 16L

        /** Not a round number, at which most looping animations would be back at their empty first frame. */
        const val SETTLE_LIMIT_MILLIS = 10_350L
    }
}
