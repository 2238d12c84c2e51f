package dev.composeproof.core

import java.io.RandomAccessFile
import kotlin.math.roundToInt
import kotlin.math.sqrt

/** An image as rows of RGBA bytes. Alpha is straight, not premultiplied. */
class Pixels(val width: Int, val height: Int, val rgba: ByteArray) {
    /** The file is never truncated, so that its pages are allocated only once. */
    fun writeTo(path: String) = RandomAccessFile(path, "rw").use { file ->
        // Written in chunks, because the JVM copies what it writes and a small copy stays in the processor's cache.
        for (start in rgba.indices step CHUNK_BYTES) file.write(rgba, start, minOf(CHUNK_BYTES, rgba.size - start))
    }

    /** Lets the next image of this size have the memory. The caller must not use these pixels again. */
    fun recycle() {
        spare = rgba
    }

    fun rows(range: IntRange): Pixels {
        val rowBytes = width * BYTES_PER_PIXEL
        return Pixels(width, range.count(), rgba.copyOfRange(range.first * rowBytes, (range.last + 1) * rowBytes))
    }

    fun transposed(): Pixels {
        val turned = ByteArray(rgba.size)
        for (y in 0 until height) {
            for (x in 0 until width) {
                val from = (y * width + x) * BYTES_PER_PIXEL
                rgba.copyInto(turned, (x * height + y) * BYTES_PER_PIXEL, from, from + BYTES_PER_PIXEL)
            }
        }
        return Pixels(height, width, turned)
    }

    /** Makes everything outside the inscribed ellipse transparent, with one antialiased pixel at the edge. */
    fun clipRound() {
        val radius = minOf(width, height) / 2.0
        for (y in 0 until height) {
            for (x in 0 until width) {
                val dx = 2 * (x + 0.5) / width - 1
                val dy = 2 * (y + 0.5) / height - 1
                val coverage = ((1 - sqrt(dx * dx + dy * dy)) * radius + 0.5).coerceIn(0.0, 1.0)
                val offset = (y * width + x) * BYTES_PER_PIXEL
                val alpha = (rgba[offset + 3].toUByte().toInt() * coverage).roundToInt()
                if (alpha == 0) rgba.fill(0, offset, offset + BYTES_PER_PIXEL) else rgba[offset + 3] = alpha.toByte()
            }
        }
    }

    companion object {
        const val BYTES_PER_PIXEL = 4
        private const val CHUNK_BYTES = 64 * 1024

        // The engine refuses to read a larger golden. src/lib/image/limits.ts has the same limits.
        private const val MAX_PIXELS = 64_000_000L
        private const val MAX_SIDE = 1_000_000

        private var spare: ByteArray? = null

        fun transparent(width: Int, height: Int) = Pixels(width, height, ByteArray(width * height * BYTES_PER_PIXEL))

        /** For a caller that writes every byte. Images would otherwise be a third of all that a worker allocates. */
        fun uncleared(width: Int, height: Int): Pixels {
            val reused = spare?.takeIf { it.size == width * height * BYTES_PER_PIXEL }
            spare = null
            return if (reused == null) transparent(width, height) else Pixels(width, height, reused)
        }

        /**
         * Stacks [parts] from top to bottom. With [slotHeight], each part takes that many rows. Unused space is
         * transparent.
         */
        fun stacked(parts: List<Pixels>, slotHeight: Int? = null): Pixels {
            val width = parts.maxOf { it.width }
            val height = parts.sumOf { slotHeight ?: it.height }
            requireAllowedSize(width, height)
            val stack = transparent(width, height)
            var top = 0
            for (part in parts) {
                val rowBytes = part.width * BYTES_PER_PIXEL
                for (y in 0 until part.height) {
                    part.rgba.copyInto(
                        stack.rgba,
                        (top + y) * width * BYTES_PER_PIXEL,
                        y * rowBytes,
                        (y + 1) * rowBytes,
                    )
                }
                top += slotHeight ?: part.height
            }
            return stack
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
