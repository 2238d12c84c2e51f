package dev.composeproof.core.time

import dev.composeproof.agent.Recording
import dev.composeproof.agent.hooks.Threads
import dev.composeproof.core.RenderSession
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.ExecutorCoroutineDispatcher
import java.util.concurrent.TimeUnit
import java.util.concurrent.locks.LockSupport

/**
 * Waits until `Dispatchers.Default` and `IO` are idle, so that an image does not depend on a race with them. With
 * [awaitsThreads] it also waits for every other thread and executor.
 */
class BackgroundWork(private val session: RenderSession, private val awaitsThreads: Boolean) {
    private var remainingNanos = TimeUnit.SECONDS.toNanos(TIMEOUT_SECONDS)

    fun await() {
        var pauseNanos = MIN_PAUSE_NANOS
        // Checked twice, since the scheduler does not read its counters atomically.
        while (remainingNanos > 0 && (isBusy() || isBusy())) {
            val start = System.nanoTime()
            LockSupport.parkNanos(pauseNanos)
            // Looking at a thread stops it for a moment, so long work is looked at less often.
            pauseNanos = minOf(2 * pauseNanos, MAX_PAUSE_NANOS)
            remainingNanos -= System.nanoTime() - start
            if (remainingNanos <= 0) giveUp()
        }
    }

    private fun giveUp() {
        session.warnings += if (isDispatcherBusy()) DISPATCHER_STILL_RUNS else THREAD_STILL_RUNS
        Recording.untraced("background work that did not end")
        // Every later preview would wait for this same work.
        session.needsNewWorker = true
    }

    private fun isBusy(): Boolean = isDispatcherBusy() || (awaitsThreads && Threads.isAnyBusy(remainingNanos))

    /** The scheduler exposes its state only through `toString`. */
    private fun isDispatcherBusy(): Boolean {
        val scheduler = (Dispatchers.Default as ExecutorCoroutineDispatcher).executor
        val state = scheduler.toString()
        // This runs several times for each frame, and a regular expression would be much slower.
        return COUNTERS.any { counter -> state.split(counter).drop(1).any { it.first() in '1'..'9' } }
    }

    private companion object {
        const val MIN_PAUSE_NANOS = 100_000L
        const val MAX_PAUSE_NANOS = 2_000_000L
        const val TIMEOUT_SECONDS = 3L
        const val DISPATCHER_STILL_RUNS =
            "Work on a background dispatcher still ran after 3 seconds, so the image may vary."
        const val THREAD_STILL_RUNS = "Work on another thread still ran after 3 seconds, so the image may vary."
        val COUNTERS = listOf("CPU = ", "queue size = ", "blocking tasks = ", "CPUs acquired = ")
    }
}
