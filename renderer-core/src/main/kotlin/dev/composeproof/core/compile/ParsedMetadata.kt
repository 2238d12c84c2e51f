package dev.composeproof.core.compile

/**
 * Each compilation parses the metadata of all top-level declarations in the packages that it imports from. The outcome
 * is immutable and depends only on the metadata's text, so it is kept under that text.
 */
object ParsedMetadata {
    /** An edit can add a version of its file. */
    internal const val MAX_FILES = 4000

    private data class Text(val data: List<String>, val strings: List<String>)

    private val parsed = object : LinkedHashMap<Text, Pair<*, *>>(MAX_FILES, 0.75f, true) {
        override fun removeEldestEntry(eldest: Map.Entry<Text, Pair<*, *>>) = size > MAX_FILES
    }

    @JvmStatic
    @Synchronized
    fun known(data: Array<String>, strings: Array<String>): Pair<*, *>? = parsed[Text(data.asList(), strings.asList())]

    @JvmStatic
    @Synchronized
    fun remember(result: Pair<*, *>, data: Array<String>, strings: Array<String>): Pair<*, *> =
        result.also { parsed[Text(data.toList(), strings.toList())] = it }
}
