package dev.composeproof.core.worker

import org.junit.BeforeClass
import org.junit.ClassRule
import org.junit.rules.TemporaryFolder
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertNull

class OutputCaptureTest {
    private val capture = OutputCapture()

    @Test
    fun `each drain gives only what was printed since the last`() {
        capture.write("one é".toByteArray())
        assertEquals("one é", capture.drain())
        assertNull(capture.drain())

        capture.write("two".toByteArray())
        assertEquals("two", capture.drain())
    }

    @Test
    fun `output is in the engine's file before it is drained`() {
        capture.write('!'.code)

        assertEquals("!", scratch.root.resolve("output.txt").readText())
        assertEquals("!", capture.drain())
    }

    @Test
    fun `output after 64 KiB is only counted`() {
        repeat(3) { capture.write("x".repeat(40_000).toByteArray()) }
        assertEquals("${"x".repeat(65_536)}\n[54464 more bytes]", capture.drain())

        capture.write("next".toByteArray())
        assertEquals("next", capture.drain())
    }

    companion object {
        @JvmField
        @ClassRule
        val scratch = TemporaryFolder()

        @JvmStatic
        @BeforeClass
        fun nameScratchFolder() {
            System.setProperty("COMPOSEPROOF_SCRATCH", scratch.root.path)
        }
    }
}
