package dev.composeproof.core.generate

/**
 * The source of variety in generated values. It depends only on the value's path, such as `order.lines[0].name`. Users
 * commit goldens of these values, so no rule here may change.
 */
internal class Seed(path: String) {
    private val lastIndex = INDEX.findAll(path).lastOrNull()

    /** The index in the innermost collection. It makes neighbouring elements differ, as a lazy list's keys must. */
    val index: Int = lastIndex?.groupValues?.get(1)?.toInt() ?: 0

    /** Shared by all elements of one collection. Java specifies `String.hashCode`, so it is the same on every JVM. */
    private val hash = (lastIndex?.let { path.removeRange(it.range) } ?: path).hashCode() * GOLDEN_RATIO ushr 8

    private val words = path.replace(INDEX, "").substringAfterLast('.').split(WORD_BREAK).map { it.lowercase() }

    /** Whether the value's name contains one of these words, in the singular or the plural. */
    fun mentions(vararg wanted: String): Boolean = words.any { it in wanted || it.removeSuffix("s") in wanted }

    fun endsIn(vararg wanted: String): Boolean = words.last() in wanted || words.last().removeSuffix("s") in wanted

    /** A number that is in [range] for a collection's first element, and grows by one for each later element. */
    fun count(range: IntRange): Int = range.first + hash % (range.last - range.first + 1) + index

    fun <T> pick(values: List<T>): T = values[(hash + index) % values.size]

    /** Like [pick], but appends a number once a collection has used all of [texts]. */
    fun pickDistinct(texts: List<String>): String =
        if (index < texts.size) pick(texts) else "${pick(texts)} ${index / texts.size + 1}"

    private companion object {
        val INDEX = Regex("""\[(\d+)]""")
        val WORD_BREAK = Regex("_|(?<=[a-z0-9])(?=[A-Z])")

        /** Spreads the hashes of paths that differ in one letter. */
        const val GOLDEN_RATIO = -0x61c88647
    }
}
