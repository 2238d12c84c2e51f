package dev.composeproof.core.worker

import java.util.Collections
import java.util.IdentityHashMap

/** `getCause` can be overridden to make up a new one each time. */
private const val MAX_FOLLOWED_CAUSES = 100_000
private const val CAUSES_AT_EACH_END = 10
private const val MAX_SUPPRESSED = 5

/** As many as the JVM records by default. */
private const val MAX_FRAMES = 1024
private const val MAX_HEADING_LENGTH = 1000
private const val MAX_NAME_LENGTH = 500

/** The exception and its causes, each once. */
internal fun Throwable.chain(): List<Throwable> {
    val seen = Collections.newSetFromMap(IdentityHashMap<Throwable, Boolean>())
    val causes = generateSequence(this) { runCatching { it.cause }.getOrNull() }
    return causes.takeWhile(seen::add).take(MAX_FOLLOWED_CAUSES).toList()
}

/** Its class and message. An exception's own methods are the user's code too, and can throw. */
internal fun Throwable.heading(): String = runCatching { "$this" }.getOrDefault(javaClass.name)

/** As `stackTraceToString`, within limits. Of a long chain it keeps both ends, since the root cause says most. */
internal fun Throwable.cutStackTrace(): String = excerptOf(this, withSuppressed = true).stackTraceToString()

/** Prints as the exception that it stands for. */
private class Excerpt(private val heading: String, frames: List<StackTraceElement> = emptyList()) : Throwable() {
    init {
        stackTrace = frames.toTypedArray()
    }

    override fun toString() = heading
}

private fun excerptOf(thrown: Throwable, withSuppressed: Boolean): Excerpt {
    val chain = thrown.chain()
    val first = chain.take(CAUSES_AT_EACH_END)
    val last = chain.drop(CAUSES_AT_EACH_END).takeLast(CAUSES_AT_EACH_END)
    val gap = noteOn(chain.size - first.size - last.size, "causes")
    val links = first.map { linkOf(it, withSuppressed) } + gap + last.map { linkOf(it, withSuppressed) }
    links.zipWithNext { outer, cause -> outer.initCause(cause) }
    return links.first()
}

private fun linkOf(thrown: Throwable, withSuppressed: Boolean): Excerpt {
    val frames = runCatching { thrown.stackTrace.toList() }.getOrDefault(emptyList())
    val framesNote = if (frames.size > MAX_FRAMES) " ${cutNote(frames.size - MAX_FRAMES, "frames")}" else ""
    val link = Excerpt(thrown.heading().cutTo(MAX_HEADING_LENGTH) + framesNote, frames.take(MAX_FRAMES).map(::cutFrame))

    val suppressed = thrown.suppressed
    val shown = suppressed.take(if (withSuppressed) MAX_SUPPRESSED else 0).map { excerptOf(it, withSuppressed = false) }
    (shown + noteOn(suppressed.size - shown.size, "exceptions")).forEach(link::addSuppressed)
    return link
}

/** `setStackTrace` takes any names, such as those of a server's trace. */
private fun cutFrame(frame: StackTraceElement): StackTraceElement {
    if (frame.toString().length <= MAX_HEADING_LENGTH) return frame
    val names = listOf(frame.className, frame.methodName, frame.fileName.orEmpty()).map { it.cutTo(MAX_NAME_LENGTH) }
    return StackTraceElement(names[0], names[1], names[2], frame.lineNumber)
}

private fun noteOn(count: Int, things: String): List<Excerpt> =
    if (count > 0) listOf(Excerpt(cutNote(count, things))) else emptyList()
