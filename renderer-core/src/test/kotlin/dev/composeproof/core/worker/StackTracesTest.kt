package dev.composeproof.core.worker

import kotlin.test.Test
import kotlin.test.assertEquals

class StackTracesTest {
    private fun failure(message: String, cause: Throwable? = null, frameCount: Int = 0) = Error(message, cause).apply {
        stackTrace = Array(frameCount) { StackTraceElement("shop.Card", "draw", "Card.kt", it + 1) }
    }

    private fun linesOf(thrown: Throwable) = thrown.truncatedStackTrace().trimEnd().lines()

    @Test
    fun `a small trace prints as the JVM prints it`() {
        val thrown = failure("outer", failure("inner", frameCount = 3), frameCount = 2)
        thrown.addSuppressed(failure("closing", frameCount = 1))

        assertEquals(thrown.stackTraceToString(), thrown.truncatedStackTrace())
    }

    @Test
    fun `a long chain keeps ten causes at each end`() {
        val thrown = (24 downTo 1).fold(failure("25")) { cause, number -> failure("$number", cause) }
        val expected = (1..10).map { "java.lang.Error: $it" } + "[5 more causes]" +
            (16..25).map { "java.lang.Error: $it" }

        assertEquals(expected, linesOf(thrown).map { it.removePrefix("Caused by: ") })
    }

    @Test
    fun `frames after the first 1024 are counted`() {
        val lines = linesOf(failure("deep", frameCount = 1030))

        assertEquals("java.lang.Error: deep [6 more frames]", lines.first())
        assertEquals("\tat shop.Card.draw(Card.kt:1024)", lines.last())
    }

    @Test
    fun `suppressed exceptions after the fifth are counted`() {
        val thrown = failure("outer").apply { for (number in 1..8) addSuppressed(failure("$number")) }

        assertEquals(
            listOf("\tSuppressed: java.lang.Error: 5", "\tSuppressed: [3 more exceptions]"),
            linesOf(thrown).takeLast(2),
        )
    }

    @Test
    fun `a huge name in a frame is truncated`() {
        val thrown = Error().apply { stackTrace = arrayOf(StackTraceElement("x".repeat(2000), "call", "A.kt", 7)) }

        assertEquals("\tat ${"x".repeat(500)} [1,500 more characters].call(A.kt:7)", linesOf(thrown).last())
    }

    @Test
    fun `a cycle of causes lists each once`() {
        val inner = Error("inner")
        val outer = Error("outer", inner).also(inner::initCause)

        assertEquals(listOf<Throwable>(outer, inner), outer.causeChain())
    }

    @Test
    fun `an exception whose own methods throw is named by its class`() {
        assertEquals("dev.composeproof.core.worker.BrokenException", linesOf(BrokenException()).first())
    }
}

private class BrokenException : Exception() {
    override val message: String get() = error("No message")
    override val cause: Throwable get() = error("No cause")
}
