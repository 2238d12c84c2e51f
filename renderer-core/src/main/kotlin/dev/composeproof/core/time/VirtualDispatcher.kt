package dev.composeproof.core.time

import kotlinx.coroutines.CancellableContinuation
import kotlinx.coroutines.CoroutineDispatcher
import kotlinx.coroutines.Delay
import kotlinx.coroutines.DisposableHandle
import kotlinx.coroutines.InternalCoroutinesApi
import java.util.PriorityQueue
import kotlin.coroutines.CoroutineContext
import kotlin.coroutines.resume

/**
 * Runs coroutines and their `delay`s in virtual time, on the thread that calls [advanceTo]. [beforeTimeMoves] waits for
 * other threads before the clock advances, so that their next `delay` counts from the current time.
 */
@OptIn(InternalCoroutinesApi::class)
class VirtualDispatcher(private val beforeTimeMoves: () -> Unit) : CoroutineDispatcher(), Delay {
    private class Task(val dueMillis: Long, val order: Long, val block: Runnable)

    private val tasks = PriorityQueue(compareBy(Task::dueMillis, Task::order))
    private var scheduled = 0L

    @Volatile
    var nowMillis = 0L
        private set

    val nextDueMillis: Long?
        @Synchronized get() = tasks.peek()?.dueMillis

    override fun dispatch(context: CoroutineContext, block: Runnable) {
        schedule(0, block)
    }

    override fun scheduleResumeAfterDelay(timeMillis: Long, continuation: CancellableContinuation<Unit>) {
        val handle = schedule(timeMillis) { continuation.resume(Unit) }
        continuation.invokeOnCancellation { handle.dispose() }
    }

    override fun invokeOnTimeout(timeMillis: Long, block: Runnable, context: CoroutineContext): DisposableHandle =
        schedule(timeMillis, block)

    fun runDue() = advanceTo(nowMillis)

    /** Runs the tasks that are due by [timeMillis], in order. */
    fun advanceTo(timeMillis: Long) {
        var left = MAX_TASKS_PER_ADVANCE
        while (left-- > 0) {
            val task = takeDue(nowMillis) ?: run {
                beforeTimeMoves()
                takeDue(timeMillis)
            }
            task?.block?.run() ?: break
        }
        synchronized(this) { nowMillis = maxOf(nowMillis, timeMillis) }
    }

    @Synchronized
    private fun takeDue(timeMillis: Long): Task? {
        val task = tasks.peek()?.takeIf { it.dueMillis <= timeMillis } ?: return null
        nowMillis = maxOf(nowMillis, task.dueMillis)
        return tasks.remove()
    }

    @Synchronized
    private fun schedule(delayMillis: Long, block: Runnable): DisposableHandle {
        val task = Task(nowMillis + delayMillis.coerceAtMost(Long.MAX_VALUE - nowMillis), scheduled++, block)
        tasks.add(task)
        return DisposableHandle { synchronized(this) { tasks.remove(task) } }
    }

    private companion object {
        /** A coroutine that only ever yields would otherwise keep time from moving. */
        const val MAX_TASKS_PER_ADVANCE = 50_000
    }
}
