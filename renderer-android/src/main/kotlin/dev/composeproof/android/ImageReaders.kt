package dev.composeproof.android

import android.graphics.PixelFormat
import android.media.ImageReader
import androidx.compose.ui.unit.IntSize
import java.nio.ByteBuffer

/** Keeps the readers of the last few sizes. A new one takes new memory, which is slow the first time it is written. */
internal object ImageReaders {
    private const val KEPT_SIZES = 4
    private val zeros = ByteArray(64 * 1024)

    /** The one that was used last comes last. */
    private val readers = LinkedHashMap<IntSize, ImageReader>()

    fun of(size: IntSize): ImageReader {
        val reader = readers.remove(size) ?: ImageReader.newInstance(size.width, size.height, PixelFormat.RGBA_8888, 1)
        if (readers.size == KEPT_SIZES) readers.remove(readers.keys.first())?.close()
        readers[size] = reader
        return reader
    }

    fun closeAll() {
        readers.values.forEach(ImageReader::close)
        readers.clear()
    }

    /** A frame that Android skips must not show the previous preview. */
    fun erase(surface: ByteBuffer) {
        for (start in 0 until surface.limit() step zeros.size) {
            surface.put(start, zeros, 0, minOf(zeros.size, surface.limit() - start))
        }
    }
}
