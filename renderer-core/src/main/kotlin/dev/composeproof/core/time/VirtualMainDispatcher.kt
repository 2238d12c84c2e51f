@file:OptIn(InternalCoroutinesApi::class)

package dev.composeproof.core.time

import dev.composeproof.core.RenderSession
import kotlinx.coroutines.CancellableContinuation
import kotlinx.coroutines.Delay
import kotlinx.coroutines.DisposableHandle
import kotlinx.coroutines.InternalCoroutinesApi
import kotlinx.coroutines.MainCoroutineDispatcher
import kotlinx.coroutines.internal.MainDispatcherFactory
import kotlin.coroutines.CoroutineContext

/** Makes `Dispatchers.Main`, and so `viewModelScope`, part of the current preview's virtual time. */
class VirtualMainDispatcherFactory : MainDispatcherFactory {
    override val loadPriority: Int = Int.MAX_VALUE

    override fun createDispatcher(allFactories: List<MainDispatcherFactory>): MainCoroutineDispatcher =
        VirtualMainDispatcher(runsInPlace = false)
}

/** The thread on which previews compose. */
@Volatile
internal var uiThread: Thread? = null

private class VirtualMainDispatcher(private val runsInPlace: Boolean) : MainCoroutineDispatcher(), Delay {
    private val dispatcher get() = RenderSession.current.dispatcher

    override val immediate: MainCoroutineDispatcher = if (runsInPlace) this else VirtualMainDispatcher(true)

    override fun isDispatchNeeded(context: CoroutineContext) = !runsInPlace || Thread.currentThread() !== uiThread

    override fun dispatch(context: CoroutineContext, block: Runnable) = dispatcher.dispatch(context, block)

    override fun scheduleResumeAfterDelay(timeMillis: Long, continuation: CancellableContinuation<Unit>) =
        dispatcher.scheduleResumeAfterDelay(timeMillis, continuation)

    override fun invokeOnTimeout(timeMillis: Long, block: Runnable, context: CoroutineContext): DisposableHandle =
        dispatcher.invokeOnTimeout(timeMillis, block, context)
}
