package dev.composeproof.android

import android.graphics.Bitmap
import androidx.compose.ui.unit.IntSize
import dev.composeproof.core.Pixels
import java.nio.ByteBuffer
import java.nio.ByteOrder

// Pixels are read as little-endian ints here, so that the bytes R, G, B, A are the int 0xAABBGGRR.
private const val OPAQUE = 0xFF
private const val ALPHA_SHIFT = 24
private const val OPAQUE_RED = 0xFF0000FF.toInt()
private const val ALPHA_AND_GREEN = 0xFF00FF00.toInt()

/** Small enough for the processor's cache. */
private const val CHUNK_PIXELS = 32 * 1024

/** Whether a surface stores blue before red. This depends on the operating system. */
private val isBlueFirst by lazy { unpremultiply(intArrayOf(OPAQUE_RED))[0] != OPAQUE_RED }

/**
 * Converts a surface's premultiplied pixels to straight alpha. Skia is slow at this, so it gets only the translucent
 * ones.
 */
internal fun pixelsOf(surface: ByteBuffer, size: IntSize): Pixels {
    val pixels = Pixels.transparent(size.width, size.height)
    val source = surface.duplicate().order(ByteOrder.LITTLE_ENDIAN).asIntBuffer()
    val target = ByteBuffer.wrap(pixels.rgba).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer()
    val chunk = IntArray(CHUNK_PIXELS)
    val translucent = IntArray(CHUNK_PIXELS)
    while (target.hasRemaining()) {
        val length = minOf(CHUNK_PIXELS, target.remaining())
        source.get(chunk, 0, length)
        val count = convertOpaque(chunk, length, translucent)
        if (count > 0) {
            val converted = unpremultiply(IntArray(count) { chunk[translucent[it]] })
            for (index in 0 until count) chunk[translucent[index]] = converted[index]
        }
        target.put(chunk, 0, length)
    }
    return pixels
}

/**
 * Converts the opaque pixels in place. Stores the indices of the translucent ones in [translucent], and returns their
 * count.
 */
private fun convertOpaque(chunk: IntArray, length: Int, translucent: IntArray): Int {
    val mustSwap = isBlueFirst
    var count = 0
    for (place in 0 until length) {
        val pixel = chunk[place]
        if (pixel ushr ALPHA_SHIFT != OPAQUE) {
            if (pixel != 0) translucent[count++] = place
        } else if (mustSwap) {
            chunk[place] = withRedAndBlueSwapped(pixel)
        }
    }
    return count
}

private fun unpremultiply(premultiplied: IntArray): IntArray {
    val count = premultiplied.size
    val bitmap = Bitmap.createBitmap(count, 1, Bitmap.Config.ARGB_8888)
    val bytes = ByteBuffer.allocateDirect(count * Pixels.BYTES_PER_PIXEL).order(ByteOrder.LITTLE_ENDIAN)
    bytes.asIntBuffer().put(premultiplied)
    bitmap.copyPixelsFromBuffer(bytes)
    val colors = IntArray(count).also { bitmap.getPixels(it, 0, count, 0, 0, count, 1) }
    bitmap.recycle()
    return IntArray(count) { withRedAndBlueSwapped(colors[it]) }
}

private fun withRedAndBlueSwapped(pixel: Int) =
    (pixel and ALPHA_AND_GREEN) or (pixel and ALPHA_AND_GREEN.inv()).rotateLeft(Short.SIZE_BITS)
