package dev.composeproof.core.components

import dev.composeproof.core.generated.CallSite

/**
 * What the Compose compiler notes of one group, as in `C(Cart)P(1)41@980L12,*43@1010L9:Cart.kt#1a2b`. That is the
 * function that it is a call of, and the place of each call that it makes. Calls from the `*` on are in a loop.
 */
internal class SourceInfo(written: String?, parent: SourceInfo?) {
    private val header = checkNotNull(HEADER.find(written.orEmpty()))
    private val body = written.orEmpty().removePrefix(header.value)
    private val places = body.substringBefore(':').split(',').filter(String::isNotEmpty)
    private var next = 0

    val isCall = header.value.startsWith('C')

    /** Null for a lambda. */
    val name: String? = header.groups[1]?.value

    // A branch that a recomposition adds loses the inline lambda around it, and comes under a group with no
    // information. Its code is then that of the nearest function that is not inline.
    private val file: String? =
        if (written == null) parent?.functionFile else body.substringAfter(':', "").ifEmpty { parent?.file }
    private val functionFile: String? = if (isCall && !header.value.startsWith("CC")) file else parent?.functionFile

    /** The place of the next call that this group makes. Each call must ask once, in order. */
    fun nextSite(): CallSite? {
        if (next >= places.size) next = places.indexOfFirst { it.startsWith('*') }.takeIf { it >= 0 } ?: return null
        val lineIndex = places[next++].removePrefix("*").takeWhile(Char::isDigit).toIntOrNull() ?: return null
        if (file == null) return null
        return CallSite(file.substringBeforeLast('#'), file.substringAfterLast('#', ""), lineIndex + 1)
    }

    private companion object {
        /** `CC` is an inline call. The lists after the name describe its parameters. */
        val HEADER = Regex("""^(?:CC?(?:\(([^)]*)\))?)?(?:[A-Z]\([^)]*\))*""")
    }
}
