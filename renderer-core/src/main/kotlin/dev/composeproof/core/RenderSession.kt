package dev.composeproof.core

import androidx.compose.ui.semantics.SemanticsOwner
import dev.composeproof.core.generated.ArgumentInfo
import dev.composeproof.core.time.BackgroundWork
import dev.composeproof.core.time.VirtualDispatcher
import kotlinx.coroutines.CoroutineExceptionHandler
import java.util.Collections
import java.util.concurrent.atomic.AtomicReference
import kotlin.coroutines.CoroutineContext

/** The state of one render: its clock, and what went wrong away from the call stack. */
class RenderSession {
    val dispatcher = VirtualDispatcher(beforeTimeMoves = BackgroundWork(this)::await)
    val warnings: MutableSet<String> = Collections.synchronizedSet(LinkedHashSet())
    var semantics: SemanticsOwner? = null
    var arguments: List<ArgumentInfo>? = null

    /** See `Response.spoiled`. */
    var spoilsWorker = false
    private val failure = AtomicReference<Throwable>()

    /** The first exception that ended some other thread, which an earlier preview may have started. */
    @Volatile
    var uncaught: Throwable? = null
        private set

    /** For the composition's effects. */
    val coroutineContext: CoroutineContext = dispatcher + CoroutineExceptionHandler { _, thrown -> fail(thrown) }

    fun fail(thrown: Throwable) {
        failure.compareAndSet(null, thrown)
    }

    @Synchronized
    fun failUncaught(thrown: Throwable) {
        uncaught = uncaught ?: thrown
        fail(thrown)
    }

    fun throwIfFailed() {
        failure.get()?.let { throw it }
    }

    companion object {
        /** A worker renders one preview at a time, so process-wide hooks find their session here. */
        @Volatile
        var current = RenderSession()
            private set

        fun begin(): RenderSession = RenderSession().also { current = it }
    }
}
