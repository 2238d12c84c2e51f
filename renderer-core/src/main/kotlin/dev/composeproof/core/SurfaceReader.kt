package dev.composeproof.core

import dev.composeproof.core.Pixels.Companion.ALPHA_SHIFT
import java.nio.ByteBuffer
import java.nio.ByteOrder

/**
 * Converts a Skia surface's premultiplied pixels to straight RGBA, exactly as Skia would and in less time.
 *
 * [convertWithSkia] is Skia's own conversion. It is asked once for every level at every alpha.
 */
class SurfaceReader(convertWithSkia: (IntArray) -> IntArray) {
    /** The order of a surface's channels depends on the operating system. */
    private val isBlueFirst = convertWithSkia(intArrayOf(OPAQUE_RED)).single() != OPAQUE_RED
    private val redShift = if (isBlueFirst) BLUE_SHIFT else 0
    private val blueShift = if (isBlueFirst) 0 else BLUE_SHIFT

    /** Its index is `alpha * LEVELS + level`. Green is the channel that is in the same place in both orders. */
    private val straightLevels = convertWithSkia(IntArray(LEVELS * LEVELS) { greenPixel(it / LEVELS, it % LEVELS) })
        .let { pixels -> IntArray(pixels.size) { channel(pixels[it], GREEN_SHIFT) } }

    /** Reads the top left corner of a surface whose rows have [surfaceWidth] pixels. */
    fun read(surface: ByteBuffer, surfaceWidth: Int, width: Int, height: Int): Pixels {
        require(width <= surfaceWidth) { "A surface of $surfaceWidth pixels has no row of $width." }
        val source = surface.duplicate().order(ByteOrder.LITTLE_ENDIAN).asIntBuffer()
        val encoder = RowEncoder(width)
        val row = IntArray(width)
        val changes = List(height) { y ->
            source.get(y * surfaceWidth, row)
            // Equal pixels stay equal, so only the changes need converting.
            encoder.encode(row).apply { convertPixels(::straight) }
        }
        return Pixels(width, changes)
    }

    private fun straight(pixel: Int): Int {
        val alpha = pixel ushr ALPHA_SHIFT
        val red = straightLevels[alpha * LEVELS + channel(pixel, redShift)]
        val green = straightLevels[alpha * LEVELS + channel(pixel, GREEN_SHIFT)]
        val blue = straightLevels[alpha * LEVELS + channel(pixel, blueShift)]
        return red or (green shl GREEN_SHIFT) or (blue shl BLUE_SHIFT) or (alpha shl ALPHA_SHIFT)
    }

    private fun greenPixel(alpha: Int, level: Int) = (alpha shl ALPHA_SHIFT) or (level shl GREEN_SHIFT)

    private fun channel(pixel: Int, shift: Int) = (pixel ushr shift) and 0xFF

    private companion object {
        const val LEVELS = 256
        const val GREEN_SHIFT = 8
        const val BLUE_SHIFT = 16
        const val OPAQUE_RED = 0xFF0000FF.toInt()
    }
}
