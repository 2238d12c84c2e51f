package dev.composeproof.gradle.model

/** src/lib/jsonc.ts has the same limit. */
private const val MAX_DEPTH = 64

private val NUMBER = Regex("""-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?""")
private val HEX_DIGITS = Regex("[0-9a-fA-F]{4}")
private val KEYWORDS = mapOf("true" to true, "false" to false, "null" to null)
private val ESCAPES =
    mapOf('"' to '"', '\\' to '\\', '/' to '/', 'b' to '\b', 'f' to '\u000C', 'n' to '\n', 'r' to '\r', 't' to '\t')

/**
 * Parses a JSON object that may have comments and trailing commas. Returns null for any other text. Gradle's own
 * parsers either reject comments or misread them, and a library would clash with the versions on the build's classpath.
 * An integration test checks that this agrees with the engine's parser.
 */
internal fun parseJsoncObject(text: String): Map<*, *>? = try {
    JsoncParser(text).document() as? Map<*, *>
} catch (_: IllegalArgumentException) {
    null
}

private class JsoncParser(private val text: String) {
    private var position = 0

    /** A file with nothing but comments sets nothing. */
    fun document(): Any? {
        if (peek() == null) return emptyMap<String, Any?>()
        return value(depth = 0).also { require(peek() == null) }
    }

    private fun value(depth: Int): Any? = when (peek()) {
        '{' -> items('}', depth) { member(depth + 1) }.toMap()
        '[' -> items(']', depth) { value(depth + 1) }
        '"' -> string()
        else -> scalar()
    }

    /** Not with `buildList`, whose lists Gradle's configuration cache stores and then fails to load. */
    private fun <T> items(closer: Char, depth: Int, item: () -> T): List<T> = mutableListOf<T>().apply {
        require(depth < MAX_DEPTH)
        position++
        while (peek() != closer) {
            add(item())
            if (peek() != closer) expect(',')
        }
        position++
    }

    private fun member(depth: Int): Pair<String, Any?> {
        val key = string()
        expect(':')
        return key to value(depth)
    }

    private fun string(): String = buildString {
        expect('"')
        while (true) {
            val character = next()
            require(character >= ' ')
            if (character == '"') break
            append(if (character == '\\') escaped() else character)
        }
    }

    private fun escaped(): Char {
        val letter = next()
        return if (letter == 'u') take(HEX_DIGITS).toInt(16).toChar() else requireNotNull(ESCAPES[letter])
    }

    private fun scalar(): Any? {
        val keyword = KEYWORDS.keys.find { text.startsWith(it, position) }
        if (keyword != null) {
            position += keyword.length
            return KEYWORDS[keyword]
        }
        val number = take(NUMBER).toDouble()
        // As in JavaScript, 33.0 is the whole number 33.
        return if (number == number.toInt().toDouble()) number.toInt() else number
    }

    /** The next character that is neither white space nor part of a comment. */
    private fun peek(): Char? {
        while (position < text.length) {
            position = when {
                text[position] in " \t\r\n" -> position + 1
                text.startsWith("//", position) -> endOfLine()
                text.startsWith("/*", position) -> endOfBlockComment()
                else -> return text[position]
            }
        }
        return null
    }

    private fun endOfLine(): Int {
        val lineBreak = text.indexOfAny(charArrayOf('\r', '\n'), position)
        return if (lineBreak < 0) text.length else lineBreak
    }

    private fun endOfBlockComment(): Int {
        val closer = text.indexOf("*/", position + 2)
        require(closer >= 0)
        return closer + 2
    }

    private fun expect(character: Char) {
        require(peek() == character)
        position++
    }

    private fun next(): Char = requireNotNull(text.getOrNull(position++))

    private fun take(pattern: Regex): String {
        val match = requireNotNull(pattern.matchAt(text, position)).value
        position += match.length
        return match
    }
}
