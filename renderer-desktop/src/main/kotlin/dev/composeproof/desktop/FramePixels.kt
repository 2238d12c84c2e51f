package dev.composeproof.desktop

import androidx.compose.ui.unit.IntSize
import dev.composeproof.core.Pixels
import dev.composeproof.core.Pixels.Companion.BYTES_PER_PIXEL
import dev.composeproof.core.SurfaceReader
import org.jetbrains.skia.Bitmap
import org.jetbrains.skia.ColorAlphaType
import org.jetbrains.skia.ColorType
import org.jetbrains.skia.Image
import org.jetbrains.skia.ImageInfo
import org.jetbrains.skia.Surface
import org.jetbrains.skia.impl.BufferUtil
import java.nio.ByteBuffer
import java.nio.ByteOrder

private const val ALPHA_BYTE = 3

private val reader by lazy { SurfaceReader(::unpremultiply) }

/** The top left corner of a surface's image. */
internal fun Image.read(size: IntSize): Pixels = withMemory { reader.read(it, width, size.width, size.height) }

/** The smallest size that holds [content] and every pixel that is not transparent. */
internal fun Image.paintedSize(content: IntSize): IntSize = withMemory { memory ->
    val blankRow = ByteBuffer.allocate(width * BYTES_PER_PIXEL)
    var (paintedWidth, paintedHeight) = content
    for (y in 0 until height) {
        // What the size holds already cannot make it grow.
        val left = if (y < paintedHeight) minOf(paintedWidth, width) else 0
        val rest = memory.slice((y * width + left) * BYTES_PER_PIXEL, (width - left) * BYTES_PER_PIXEL)
        if (rest.mismatch(blankRow.limit(rest.limit())) < 0) continue
        val last = rest.lastPaintedPixel() ?: continue
        paintedWidth = maxOf(paintedWidth, left + last + 1)
        paintedHeight = maxOf(paintedHeight, y + 1)
    }
    IntSize(paintedWidth, paintedHeight)
}

private fun ByteBuffer.lastPaintedPixel(): Int? =
    (limit() / BYTES_PER_PIXEL - 1 downTo 0).find { this[it * BYTES_PER_PIXEL + ALPHA_BYTE] != 0.toByte() }

/** Lends Skia's own memory, since Skiko's calls for reading pixels copy them three times. */
private fun <T> Image.withMemory(use: (ByteBuffer) -> T): T = checkNotNull(peekPixels()).use { pixmap ->
    check(pixmap.rowBytes == width * BYTES_PER_PIXEL) { "Skia has padded the rows of a surface." }
    use(BufferUtil.getByteBufferFromPointer(pixmap.addr, pixmap.computeByteSize()))
}

private fun unpremultiply(premultiplied: IntArray): IntArray {
    val count = premultiplied.size
    val bytes = ByteBuffer.allocate(count * BYTES_PER_PIXEL).order(ByteOrder.LITTLE_ENDIAN)
    bytes.asIntBuffer().put(premultiplied)
    val ofSurface = Surface.makeRasterN32Premul(count, 1).use { it.imageInfo }
    val straight = Image.makeRaster(ofSurface, bytes.array(), bytes.limit()).use { image ->
        Bitmap().use { bitmap ->
            val info = ImageInfo(count, 1, ColorType.RGBA_8888, ColorAlphaType.UNPREMUL)
            check(bitmap.allocPixels(info) && image.readPixels(bitmap)) { "Skia could not convert pixels." }
            checkNotNull(bitmap.readPixels())
        }
    }
    return IntArray(count).also(ByteBuffer.wrap(straight).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer()::get)
}
