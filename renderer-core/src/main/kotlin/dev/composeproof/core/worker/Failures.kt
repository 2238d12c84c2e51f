package dev.composeproof.core.worker

import dev.composeproof.core.PreviewRefused
import dev.composeproof.core.generated.Thrown
import java.lang.reflect.InvocationTargetException

private const val MAX_CAUSES = 20

internal fun describeFailure(thrown: Throwable): Thrown {
    val chain = generateSequence(thrown) { it.cause }.take(MAX_CAUSES).toList()
    chain.filterIsInstance<PreviewRefused>().firstOrNull()?.let { return Thrown(it.message, fatal = false) }

    val meaningful = chain.filterNot { it.isMereWrapper() }
    val outermost = meaningful.first()
    val root = meaningful.last()
    val rootIsShown = outermost.toString().contains(root.message ?: root.toString())
    return Thrown(
        message = if (rootIsShown) "$outermost" else "$outermost, caused by $root",
        stack = outermost.stackTraceToString(),
        // A class whose initialiser failed stays broken, and would fail later previews without naming the cause.
        fatal = chain.any { it is VirtualMachineError || it is ExceptionInInitializerError },
    )
}

private fun Throwable.isMereWrapper() =
    cause != null && (this is InvocationTargetException || this is ExceptionInInitializerError)
