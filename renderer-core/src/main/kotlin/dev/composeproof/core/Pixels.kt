package dev.composeproof.core

import kotlin.math.roundToInt
import kotlin.math.sqrt

/**
 * An image with straight alpha. A pixel is a little-endian int, so the bytes R, G, B, A are 0xAABBGGRR.
 *
 * It holds only what changes from row to row. A whole screen would take 10 MB, and copying that would take a tenth of a
 * preview's time.
 */
class Pixels internal constructor(val width: Int, internal val changes: List<RowChanges>) {
    val height: Int
        get() = changes.size

    val isTransparent: Boolean
        get() = decode().all { row -> row.all { it == 0 } }

    /** The rows from the top. Each is valid only until the next is asked for, and must not be changed. */
    internal fun decode(): Sequence<IntArray> {
        val row = IntArray(width)
        return changes.asSequence().map { row.also(it::applyTo) }.constrainOnce()
    }

    fun rows(range: IntRange): Pixels {
        require(range.isEmpty() || (range.first >= 0 && range.last < height)) { "$height rows do not include $range." }
        return of(width, decode().drop(range.first).take(range.count()))
    }

    fun transposed(): Pixels {
        val rows = decode().map { it.clone() }.toList()
        return of(height, (0 until width).asSequence().map { x -> IntArray(height) { y -> rows[y][x] } })
    }

    /** With everything outside the inscribed ellipse transparent, and one antialiased pixel at the edge. */
    fun clippedRound(): Pixels =
        of(width, decode().mapIndexed { y, row -> IntArray(width) { x -> faded(row[x], coverageAt(x, y)) } })

    private fun coverageAt(x: Int, y: Int): Double {
        val radius = minOf(width, height) / 2.0
        val dx = 2 * (x + 0.5) / width - 1
        val dy = 2 * (y + 0.5) / height - 1
        return ((1 - sqrt(dx * dx + dy * dy)) * radius + 0.5).coerceIn(0.0, 1.0)
    }

    private fun faded(pixel: Int, coverage: Double): Int {
        val alpha = ((pixel ushr ALPHA_SHIFT) * coverage).roundToInt()
        return if (alpha == 0) 0 else (pixel and COLOR_BITS) or (alpha shl ALPHA_SHIFT)
    }

    companion object {
        const val BYTES_PER_PIXEL = 4
        internal const val ALPHA_SHIFT = 24
        private const val COLOR_BITS = 0xFFFFFF

        // The engine refuses to read a larger golden. src/lib/image/limits.ts has the same limits.
        private const val MAX_PIXELS = 64_000_000L
        private const val MAX_SIDE = 1_000_000

        internal fun of(width: Int, rows: Sequence<IntArray>) = Pixels(
            width,
            rows.map(RowEncoder(width)::encode).toList(),
        )

        fun transparent(width: Int, height: Int) = of(width, transparentRows(width, height))

        private fun transparentRows(width: Int, count: Int) = generateSequence(IntArray(width)) { it }.take(count)

        /**
         * Stacks [parts] from top to bottom. With [slotHeight], each part takes that many rows. Unused space is
         * transparent.
         */
        fun stacked(parts: List<Pixels>, slotHeight: Int? = null): Pixels {
            val width = parts.maxOf { it.width }
            requireAllowedSize(width, parts.sumOf { slotHeight ?: it.height })
            val rows = parts.asSequence().flatMap { part ->
                part.decode().map { it.copyOf(width) } +
                    transparentRows(width, (slotHeight ?: part.height) - part.height)
            }
            return of(width, rows)
        }

        fun requireAllowedLength(length: Int) {
            if (length <= MAX_SIDE) return
            throw PreviewRefused("The image is over the limit of 1,000,000 pixels to a side. Use a shorter scroll.")
        }

        fun requireAllowedSize(width: Int, height: Int) {
            if (width.toLong() * height <= MAX_PIXELS) return
            throw PreviewRefused(
                "An image of ${width}x$height pixels is over the limit of 64 megapixels. " +
                    "Use a smaller preview, fewer frames or a shorter scroll.",
            )
        }
    }
}
