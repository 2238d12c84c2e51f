package dev.composeproof.android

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

    ReflectionHelpers.setField(Choreographer.getInstance(), "mLastFrameTimeNanos", Long.MIN_VALUE)
    MainLooper.pendingFrameCallbacks().forEach { ReflectionHelpers.setField(it, "dueTime", 0L) }
    MainLooper.pendingMessages().forEach { ReflectionHelpers.setField(it, "when", START_MILLIS) }
    // It never reports less than it last did, unless it is asked between frames.
    AnimationUtils.currentAnimationTimeMillis()
}
