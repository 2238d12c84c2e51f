package dev.composeproof.core

import java.io.RandomAccessFile
import java.nio.ByteBuffer
import java.nio.ByteOrder

private const val CHUNK_WORDS = 16 * 1024

/**
 * Writes the format of `RenderRequest.pixelsFile`. The file is never truncated, so that its pages are allocated only
 * once.
 */
internal fun Pixels.writeTo(path: String) = RandomAccessFile(path, "rw").use { file ->
    // The JVM copies what it writes, and a small copy stays in the processor's cache.
    val chunkWords = maxOf(CHUNK_WORDS, changes.maxOf { it.words.size } + 1)
    val bytes = ByteBuffer.allocate(chunkWords * Int.SIZE_BYTES).order(ByteOrder.LITTLE_ENDIAN)
    val chunk = bytes.asIntBuffer()

    fun flush() {
        file.write(bytes.array(), 0, chunk.position() * Int.SIZE_BYTES)
        chunk.clear()
    }

    chunk.put(changes.sumOf { it.words.size + 1 })
    for (row in changes) {
        if (chunk.remaining() <= row.words.size) flush()
        chunk.put(row.words.size).put(row.words)
    }
    flush()
}
