package dev.composeproof.core

import java.util.Arrays

/** Before its pixels, a run has its first x and its length. */
internal const val RUN_HEADER = 2

/** In a photo every pixel differs, and a search for each would cost more than it saves. */
private const val PIXELS_PER_SEARCH = 16

/** The runs of pixels in which a row differs from the one above. In a UI they are few, and often there are none. */
internal class RowChanges(val words: IntArray) {
    /** Turns the row above into this one. */
    fun applyTo(row: IntArray) = forEachRun { x, first, end -> words.copyInto(row, x, first, end) }

    inline fun convertPixels(convert: (Int) -> Int) = forEachRun { _, first, end ->
        for (index in first until end) words[index] = convert(words[index])
    }

    /** The run's pixels are the [words] between the two indexes. */
    inline fun forEachRun(visit: (x: Int, first: Int, end: Int) -> Unit) {
        var run = 0
        while (run < words.size) {
            val first = run + RUN_HEADER
            val end = first + words[run + 1]
            visit(words[run], first, end)
            run = end
        }
    }
}

/** Takes an image's rows from the top. The row above the first is transparent. */
internal class RowEncoder(private val width: Int) {
    private val above = IntArray(width)
    private val words = IntArray(width + RUN_HEADER * (width / PIXELS_PER_SEARCH + 1))

    fun encode(row: IntArray): RowChanges {
        var size = 0
        var changed = firstChange(row, 0)
        while (changed < width) {
            val start = changed
            var end: Int
            do {
                end = minOf(changed + PIXELS_PER_SEARCH, width)
                changed = firstChange(row, end)
            } while (changed == end && end < width)
            words[size++] = start
            words[size++] = end - start
            row.copyInto(words, size, start, end)
            size += end - start
        }
        return RowChanges(words.copyOf(size)).also { it.applyTo(above) }
    }

    /** [width] if there is none. */
    private fun firstChange(row: IntArray, from: Int): Int {
        val unchanged = Arrays.mismatch(row, from, width, above, from, width)
        return if (unchanged < 0) width else from + unchanged
    }
}
