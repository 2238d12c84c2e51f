package dev.composeproof.android

import android.graphics.Bitmap
import androidx.compose.ui.unit.IntSize
import dev.composeproof.core.Pixels
import dev.composeproof.core.SurfaceReader
import java.nio.ByteBuffer
import java.nio.ByteOrder

private const val ALPHA_AND_GREEN = 0xFF00FF00.toInt()

private val reader by lazy { SurfaceReader(::unpremultiply) }

internal fun pixelsOf(surface: ByteBuffer, size: IntSize): Pixels =
    reader.read(surface, size.width, size.width, size.height)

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
