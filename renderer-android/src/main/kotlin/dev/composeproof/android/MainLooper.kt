package dev.composeproof.android

import android.os.Looper
import android.os.Message
import android.os.SystemClock
import android.view.Choreographer
import dev.composeproof.agent.Reloaded
import org.robolectric.Shadows.shadowOf
import org.robolectric.shadows.ShadowChoreographer
import org.robolectric.shadows.ShadowSystemClock
import org.robolectric.util.ReflectionHelpers
import java.time.Duration

/** Android's own queue of messages and frames, which views run on. */
internal object MainLooper {
    private val looper get() = Looper.getMainLooper()

    val isBusy: Boolean
        get() = !shadowOf(looper).isIdle || ReflectionHelpers.getField(Choreographer.getInstance(), "mFrameScheduled")

    /** The time of the next delayed message, on the clock of `SystemClock.uptimeMillis`. */
    val nextMessageMillis: Long?
        get() = shadowOf(looper).nextScheduledTaskTime.takeUnless { it.isZero }?.toMillis()

    /** Unless paused, the choreographer advances the clock itself, and an endless animation would never return. */
    fun pause() {
        ShadowChoreographer.setPaused(true)
        ShadowChoreographer.setFrameDelay(Duration.ofMillis(1))
    }

    /** Moves the clock to [uptimeMillis], but at least by the 1 ms that triggers a frame, and runs what is due. */
    fun runFrame(uptimeMillis: Long = 0) {
        shadowOf(looper).idle()
        ShadowSystemClock.advanceBy(Duration.ofMillis(maxOf(1, uptimeMillis - SystemClock.uptimeMillis())))
        shadowOf(looper).idle()
    }

    /** What a finished preview posted for later must not run during the next one. */
    fun dropDelayedMessages() {
        pendingMessages().mapNotNull { it.target }.toSet()
            .filterNot { it.javaClass.enclosingClass == Choreographer::class.java }
            .forEach { it.removeCallbacksAndMessages(null) }
    }

    /** Drops the idle handlers and frame callbacks of the user's code. Compose would never post its own again. */
    fun dropCallbacksOfUser() {
        val isOfUser = { callback: Any? -> callback?.javaClass?.classLoader is Reloaded }
        ReflectionHelpers.getField<MutableList<Any>>(looper.queue, "mIdleHandlers").removeAll(isOfUser)
        pendingFrameCallbacks()
            .map { ReflectionHelpers.getField<Any?>(it, "action") }
            .filter(isOfUser)
            .filterIsInstance<Choreographer.FrameCallback>()
            .forEach(Choreographer.getInstance()::removeFrameCallback)
    }

    /** The choreographer's records, each with its `action` and `dueTime`. */
    fun pendingFrameCallbacks(): List<Any> = ReflectionHelpers
        .getField<Array<Any>>(Choreographer.getInstance(), "mCallbackQueues")
        .flatMap { queue -> linkedFrom(ReflectionHelpers.getField<Any?>(queue, "mHead")) }

    fun pendingMessages(): List<Message> = linkedFrom(ReflectionHelpers.getField<Message?>(looper.queue, "mMessages"))

    private fun <T : Any> linkedFrom(first: T?): List<T> =
        generateSequence(first) { ReflectionHelpers.getField(it, "next") }.toList()
}
