package dev.composeproof.core.worker

import dev.composeproof.core.PreviewRefused
import dev.composeproof.core.generated.Thrown
import java.io.InterruptedIOException
import java.lang.reflect.InvocationTargetException
import java.nio.channels.ClosedChannelException

/** Enough of the root cause's message to tell whether the outermost one repeats it. */
private const val SAMPLE_LENGTH = 1000

/** Turns an exception into the error that the engine reports. [uncaught] is what another thread threw meanwhile. */
internal fun describeFailure(thrown: Throwable, uncaught: Throwable? = null): Thrown {
    val chain = thrown.causeChain()
    val refusal = chain.filterIsInstance<PreviewRefused>().firstOrNull()
    if (refusal != null) return Thrown(refusal.message.truncate(MAX_TEXT_LENGTH), fatal = false)

    val outermost = chain.firstOrNull { !it.isWrapper() } ?: thrown
    val root = chain.last()
    val heading = outermost.heading().truncate(MAX_TEXT_LENGTH)
    val rootText = runCatching { root.message }.getOrNull() ?: root.heading()
    val rootIsShown = root === outermost || rootText.take(SAMPLE_LENGTH) in heading
    return Thrown(
        message = if (rootIsShown) heading else "$heading, caused by ${root.heading().truncate(MAX_TEXT_LENGTH)}",
        stack = outermost.truncatedStackTrace(),
        // A class whose initialiser failed stays broken, and would fail later previews without naming the cause.
        fatal = chain.any { it is VirtualMachineError || it is ExceptionInInitializerError },
        fromOtherThread = chain.any { it === uncaught || it.isFromInterrupt() },
    )
}

private fun Throwable.isWrapper() =
    (this is InvocationTargetException || this is ExceptionInInitializerError) && cause != null

/** Includes a closed channel, since an interrupt permanently closes any NIO channel that the thread is reading. */
private fun Throwable.isFromInterrupt() =
    this is InterruptedException || this is InterruptedIOException || this is ClosedChannelException
