package dev.composeproof.core.worker

import java.io.FileOutputStream
import java.io.OutputStream
import java.io.PrintStream

/**
 * Replaces `System.out` and `System.err`. The start of the output goes to a file, so it survives if the JVM is killed.
 */
internal class OutputCapture : OutputStream() {
    // Appends, since an earlier worker in this JVM used the same file and a logger may still hold its stream.
    private val kept = FileOutputStream(ScratchFiles.outputFile, true)
    private var printed = 0L

    fun install() {
        val stream = PrintStream(this, true, Charsets.UTF_8)
        System.setOut(stream)
        System.setErr(stream)
    }

    override fun write(byte: Int) = write(byteArrayOf(byte.toByte()), 0, 1)

    @Synchronized
    override fun write(bytes: ByteArray, offset: Int, length: Int) {
        if (printed < MAX_BYTES) kept.write(bytes, offset, minOf(length.toLong(), MAX_BYTES - printed).toInt())
        printed += length
    }

    @Synchronized
    fun drain(): String? {
        if (ScratchFiles.outputFile.length() == 0L) return null
        val dropped = if (printed > MAX_BYTES) "\n[${printed - MAX_BYTES} more bytes]" else ""
        val text = ScratchFiles.outputFile.readText() + dropped
        // Not emptied through the stream's own NIO channel, which an interrupted thread would close.
        ScratchFiles.outputFile.writeText("")
        printed = 0
        return text
    }

    private companion object {
        const val MAX_BYTES = 64 * 1024L
    }
}
