package dev.composeproof.core

import androidx.compose.ui.semantics.SemanticsOwner
import dev.composeproof.core.generated.ArgumentInfo
import dev.composeproof.core.generated.FixedInputs
import dev.composeproof.core.time.BackgroundWork
import dev.composeproof.core.time.VirtualDispatcher
import kotlinx.coroutines.CoroutineExceptionHandler
import java.util.Collections
import java.util.concurrent.atomic.AtomicReference
import kotlin.coroutines.CoroutineContext

/** The state of one render: its virtual clock, its warnings, and failures in coroutines or on other threads. */
class RenderSession(
    /** Null in edition 1. */
    val fixedInputs: FixedInputs? = null,
) {
    val dispatcher = VirtualDispatcher(beforeTimeMoves = BackgroundWork(this, fixedInputs != null)::await)
    val missingFonts: MutableSet<String> = Collections.synchronizedSet(HashSet())
    val uncoveredCodePoints: MutableSet<Int> = Collections.synchronizedSet(HashSet())
    val warnings: MutableSet<String> = Collections.synchronizedSet(LinkedHashSet())
    var semantics: SemanticsOwner? = null
    var arguments: List<ArgumentInfo>? = null

    /** Set when the render leaves state behind that would affect later previews. Sent as `Response.spoiled`. */
    var needsNewWorker = false
    private val failure = AtomicReference<Throwable>()

    /** The first uncaught exception of another thread. An earlier preview may have started that thread. */
    @Volatile
    var uncaught: Throwable? = null
        private set

    /** The context in which the composition's effects run. */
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

        fun begin(fixedInputs: FixedInputs?): RenderSession = RenderSession(fixedInputs).also { current = it }
    }
}
