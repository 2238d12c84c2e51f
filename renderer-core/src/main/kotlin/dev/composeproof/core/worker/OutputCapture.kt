package dev.composeproof.core.worker

import java.io.ByteArrayOutputStream
import java.io.OutputStream
import java.io.PrintStream

/** Stands in for `System.out` and `System.err`, and keeps the start of what is printed. */
internal class OutputCapture : OutputStream() {
    private val kept = ByteArrayOutputStream()
    private var dropped = 0L

    fun install() {
        val stream = PrintStream(this, true, Charsets.UTF_8)
        System.setOut(stream)
        System.setErr(stream)
    }

    @Synchronized
    override fun write(byte: Int) {
        if (kept.size() < MAX_BYTES) kept.write(byte) else dropped++
    }

    @Synchronized
    override fun write(bytes: ByteArray, offset: Int, length: Int) {
        val fitting = minOf(length, MAX_BYTES - kept.size())
        kept.write(bytes, offset, fitting)
        dropped += length - fitting
    }

    @Synchronized
    fun drain(): String? {
        val text = kept.toString(Charsets.UTF_8) + if (dropped > 0) "\n[$dropped more bytes]" else ""
        kept.reset()
        dropped = 0
        return text.ifEmpty { null }
    }

    private companion object {
        const val MAX_BYTES = 64 * 1024
    }
}
