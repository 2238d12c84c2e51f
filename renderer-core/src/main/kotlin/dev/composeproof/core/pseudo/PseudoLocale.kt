package dev.composeproof.core.pseudo

/**
 * Imitates a translation. The default strings are converted as they are read, so the project's build needs no change.
 */
enum class PseudoLocale(private val tag: String) {
    /** Accented, longer, and in brackets that show where it is cut off. */
    ACCENTED("en-XA") {
        override fun convert(text: String): String {
            if (text.startsWith("[") && text.endsWith("]") && text.any { it in ACCENTED_LETTERS }) return text
            return "[${aroundPlaceholders(text, ::accent)}${paddingFor(text.replace(PLACEHOLDER, ""))}]"
        }
    },

    /** Each word runs from right to left. */
    MIRRORED("ar-XB") {
        override fun convert(text: String): String {
            if (OVERRIDE in text) return text
            return aroundPlaceholders(text) { it.replace(WORD, "$MARK$OVERRIDE\$0$END_OF_OVERRIDE$MARK") }
        }
    },
    ;

    /** Must return text unchanged if the project's own build has already converted it. */
    protected abstract fun convert(text: String): String

    fun translate(text: String): String = if (text.isBlank() || NOT_PROSE.matches(text)) text else convert(text)

    companion object {
        fun of(tag: String): PseudoLocale? = entries.find { it.tag.equals(tag, ignoreCase = true) }
    }
}

/** Only letters for which Roboto has an accented form. A fallback font would change the line height. */
private const val PLAIN_LETTERS = "acdefghijklmnoprstuwyzACDEGHIJKLMNOPRSTUWYZ"
private const val ACCENTED_LETTERS = "åçðéƒĝĥîĵķļḿñöþŕšţûŵýžÅÇÐÉĜĤÎĴĶĻḾÑÖÞŔŠŢÛŴÝŽ"
private const val MARK = '\u200F'
private const val OVERRIDE = '\u202E'
private const val END_OF_OVERRIDE = '\u202C'
private const val SHORT_TEXT_WORDS = 3

private val PADDING = "one two three four five six seven eight nine ten".split(' ')
private val WORD = Regex("""\S+""")

/** A format specifier, an ICU argument, a tag or an entity. */
private val PLACEHOLDER = Regex("""%(\d+\$)?[-#+0,(]*\d*(\.\d+)?[tT]?[a-zA-Z%]|\{.*\}|</?[a-zA-Z][^<>]*>|&#?\w+;""")

/** Matches URLs, keys and vector paths. Their `translatable="false"` is not available at run time. */
private val NOT_PROSE = Regex("""\w+://\S*|[!-~]{40,}|[Mm] ?-?[\d.][-\d.,\sMmLlHhVvCcSsQqTtAaZz]{8,}""")

private fun aroundPlaceholders(text: String, convert: (String) -> String): String = buildString {
    var start = 0
    for (placeholder in PLACEHOLDER.findAll(text)) {
        append(convert(text.substring(start, placeholder.range.first))).append(placeholder.value)
        start = placeholder.range.last + 1
    }
    append(convert(text.substring(start)))
}

private fun accent(text: String): String =
    text.map { letter -> ACCENTED_LETTERS.getOrElse(PLAIN_LETTERS.indexOf(letter)) { letter } }.joinToString("")

/** Short texts grow the most in translation: they double, and longer ones grow by half. */
private fun paddingFor(text: String): String = buildString {
    val wanted = if (WORD.findAll(text).count() > SHORT_TEXT_WORDS) text.length / 2 else text.length
    var index = 0
    while (length < wanted) append(' ').append(PADDING[index++ % PADDING.size])
}
