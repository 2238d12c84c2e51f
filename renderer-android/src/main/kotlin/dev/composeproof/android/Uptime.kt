package dev.composeproof.android

import android.os.Looper
import android.os.Message
import android.view.Choreographer
import android.view.animation.AnimationUtils
import org.robolectric.shadows.ShadowChoreographer
import org.robolectric.shadows.ShadowPausedSystemClock
import org.robolectric.util.ReflectionHelpers
import java.util.concurrent.TimeUnit

private const val START_MILLIS = 60_000L

/**
 * Sets `SystemClock` back, so that it does not show how many previews came before. Robolectric's own reset would drop
 * the pending frame callbacks, which Compose and the animators never post again. So those are made due instead.
 */
internal fun rewindUptime() {
    val startNanos = TimeUnit.MILLISECONDS.toNanos(START_MILLIS)
    for (field in listOf("currentUptimeNs", "currentRealtimeNs")) {
        ReflectionHelpers.setStaticField(ShadowPausedSystemClock::class.java, field, startNanos)
    }
    if (ShadowChoreographer.getNextVsyncTimeNanos() != 0L) {
        ReflectionHelpers.setStaticField(ShadowChoreographer::class.java, "nextVsyncTimeNanos", startNanos + 1)
    }

    val choreographer = Choreographer.getInstance()
    ReflectionHelpers.setField(choreographer, "mLastFrameTimeNanos", Long.MIN_VALUE)
    for (queue in ReflectionHelpers.getField<Array<Any>>(choreographer, "mCallbackQueues")) {
        linkedFrom(ReflectionHelpers.getField(queue, "mHead")).forEach { ReflectionHelpers.setField(it, "dueTime", 0L) }
    }
    val firstMessage = ReflectionHelpers.getField<Message?>(Looper.getMainLooper().queue, "mMessages")
    linkedFrom(firstMessage).forEach { ReflectionHelpers.setField(it, "when", START_MILLIS) }
    // It never reports less than it last did, unless it is asked between frames.
    AnimationUtils.currentAnimationTimeMillis()
}

private fun linkedFrom(first: Any?): Sequence<Any> = generateSequence(first) { ReflectionHelpers.getField(it, "next") }
