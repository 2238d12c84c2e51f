package dev.composeproof.core.worker

import dev.composeproof.core.Pixels
import dev.composeproof.core.generated.Question
import dev.composeproof.core.generated.RawPixels
import java.io.RandomAccessFile

/**
 * Asks the engine to hash pixels. Node uses the processor's SHA instructions, and a JVM without its optimising compiler
 * (C2) is ten times slower.
 */
internal object PixelHasher {
    private const val CHUNK_BYTES = 64 * 1024

    private val file = ScratchFiles.folder.resolve("to-hash.rgba")

    /** The file is reused and never truncated, so that its pages are allocated only once. */
    private val output = RandomAccessFile(file, "rw")

    fun of(pixels: Pixels): String {
        // A preview may have interrupted this thread, which must still close its stage.
        Thread.interrupted()
        output.seek(0)
        // Written in chunks, because the JVM copies what it writes and a small copy stays in the processor's cache.
        for (start in pixels.rgba.indices step CHUNK_BYTES) {
            output.write(pixels.rgba, start, minOf(CHUNK_BYTES, pixels.rgba.size - start))
        }
        val written = RawPixels(pixels.width, pixels.height, file.invariantSeparatorsPath)
        return checkNotNull(Engine.ask(Question(hash = written)).hash)
    }
}
