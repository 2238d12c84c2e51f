package dev.composeproof.core.worker

import java.util.Collections
import java.util.IdentityHashMap

/** A limit is needed, since an overridden `getCause` can return a new exception every time. */
private const val MAX_FOLLOWED_CAUSES = 100_000
private const val CAUSES_AT_EACH_END = 10
private const val MAX_SUPPRESSED = 5

/** As many as the JVM records by default. */
private const val MAX_FRAMES = 1024
private const val MAX_HEADING_LENGTH = 1000
private const val MAX_NAME_LENGTH = 500

/** The exception and its causes, each once. */
internal fun Throwable.causeChain(): List<Throwable> {
    val seen = Collections.newSetFromMap(IdentityHashMap<Throwable, Boolean>())
    val causes = generateSequence(this) { runCatching { it.cause }.getOrNull() }
    return causes.takeWhile(seen::add).take(MAX_FOLLOWED_CAUSES).toList()
}

/** The exception's class and message. Its `toString` is the user's code, and may itself throw. */
internal fun Throwable.heading(): String = runCatching { "$this" }.getOrDefault(javaClass.name)

/** Like `stackTraceToString`, but limited in size. A long chain keeps both ends, since the root cause says most. */
internal fun Throwable.truncatedStackTrace(): String = shortenChain(this, withSuppressed = true).stackTraceToString()

/** A shortened copy of an exception, which prints with the original's heading. */
private class ShortenedCopy(private val heading: String, frames: List<StackTraceElement> = emptyList()) : Throwable() {
    init {
        stackTrace = frames.toTypedArray()
    }

    override fun toString() = heading
}

private fun shortenChain(thrown: Throwable, withSuppressed: Boolean): ShortenedCopy {
    val chain = thrown.causeChain()
    val first = chain.take(CAUSES_AT_EACH_END)
    val last = chain.drop(CAUSES_AT_EACH_END).takeLast(CAUSES_AT_EACH_END)
    val gap = omitted(chain.size - first.size - last.size, "causes")
    val links = first.map { shorten(it, withSuppressed) } + gap + last.map { shorten(it, withSuppressed) }
    links.zipWithNext { outer, cause -> outer.initCause(cause) }
    return links.first()
}

private fun shorten(thrown: Throwable, withSuppressed: Boolean): ShortenedCopy {
    val frames = runCatching { withoutShadowFrames(thrown.stackTrace.toList()) }.getOrDefault(emptyList())
    val framesNote = if (frames.size > MAX_FRAMES) " ${omissionNote(frames.size - MAX_FRAMES, "frames")}" else ""
    val heading = thrown.heading().truncate(MAX_HEADING_LENGTH) + framesNote
    val link = ShortenedCopy(heading, withInlinedFrames(frames.take(MAX_FRAMES)).map(::truncateFrame))

    val suppressed = thrown.suppressed
    val shown = suppressed.take(if (withSuppressed) MAX_SUPPRESSED else 0)
        .map { shortenChain(it, withSuppressed = false) }
    (shown + omitted(suppressed.size - shown.size, "exceptions")).forEach(link::addSuppressed)
    return link
}

/** A frame's names can have any length, since `setStackTrace` accepts anything, such as a server's trace. */
private fun truncateFrame(frame: StackTraceElement): StackTraceElement {
    if (frame.toString().length <= MAX_HEADING_LENGTH) return frame
    val names = listOf(frame.className, frame.methodName, frame.fileName.orEmpty()).map { it.truncate(MAX_NAME_LENGTH) }
    return StackTraceElement(names[0], names[1], names[2], frame.lineNumber)
}

private fun omitted(count: Int, things: String): List<ShortenedCopy> =
    if (count > 0) listOf(ShortenedCopy(omissionNote(count, things))) else emptyList()
