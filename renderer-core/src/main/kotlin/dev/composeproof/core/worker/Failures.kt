package dev.composeproof.core.worker

import dev.composeproof.core.PreviewRefused
import dev.composeproof.core.generated.Thrown
import java.io.InterruptedIOException
import java.lang.reflect.InvocationTargetException
import java.nio.channels.ClosedChannelException

/** Enough of the root cause's message to tell whether the outermost one repeats it. */
private const val SAMPLE_LENGTH = 1000

/** [uncaught] is what another thread threw while the preview ran. */
internal fun describeFailure(thrown: Throwable, uncaught: Throwable? = null): Thrown {
    val chain = thrown.chain()
    val refusal = chain.filterIsInstance<PreviewRefused>().firstOrNull()
    if (refusal != null) return Thrown(refusal.message.cutTo(MAX_TEXT_LENGTH), fatal = false)

    val outermost = chain.firstOrNull { !it.isMereWrapper() } ?: thrown
    val root = chain.last()
    val heading = outermost.heading().cutTo(MAX_TEXT_LENGTH)
    val rootText = runCatching { root.message }.getOrNull() ?: root.heading()
    val rootIsShown = root === outermost || rootText.take(SAMPLE_LENGTH) in heading
    return Thrown(
        message = if (rootIsShown) heading else "$heading, caused by ${root.heading().cutTo(MAX_TEXT_LENGTH)}",
        stack = outermost.cutStackTrace(),
        // A class whose initialiser failed stays broken, and would fail later previews without naming the cause.
        fatal = chain.any { it is VirtualMachineError || it is ExceptionInInitializerError },
        fromOtherThread = chain.any { it === uncaught || it.isFromInterrupt() },
    )
}

private fun Throwable.isMereWrapper() =
    (this is InvocationTargetException || this is ExceptionInInitializerError) && cause != null

/** An interrupt also closes, for good, any channel that the thread is reading. */
private fun Throwable.isFromInterrupt() =
    this is InterruptedException || this is InterruptedIOException || this is ClosedChannelException
