package dev.composeproof.core.worker

import dev.composeproof.core.PreviewRefused
import dev.composeproof.core.generated.Thrown
import java.io.IOException
import java.lang.reflect.InvocationTargetException
import java.nio.channels.ClosedByInterruptException
import kotlin.test.Test
import kotlin.test.assertEquals

class FailuresTest {
    @Test
    fun `a refusal has no stack even inside another exception`() {
        assertEquals(Thrown("Too big.", fatal = false), describeFailure(Error(PreviewRefused("Too big."))))
    }

    @Test
    fun `reflection's wrapper is left out`() {
        val failure = describeFailure(InvocationTargetException(IOException("No file")))

        assertEquals("java.io.IOException: No file", failure.message)
        assertEquals("java.io.IOException: No file", failure.stack?.lines()?.first())
    }

    @Test
    fun `the root cause is added unless the message repeats it`() {
        val root = IOException("No file")

        assertEquals(
            "java.lang.Error: Loading, caused by java.io.IOException: No file",
            describeFailure(Error("Loading", Error("Reading", root))).message,
        )
        assertEquals("java.lang.Error: Sorry: No file", describeFailure(Error("Sorry: No file", root)).message)
    }

    @Test
    fun `JVM errors and failed initialisers are fatal`() {
        val thrown = listOf(Exception(OutOfMemoryError()), ExceptionInInitializerError(IOException()), IOException())

        assertEquals(listOf(true, true, false), thrown.map { describeFailure(it).fatal })
    }

    @Test
    fun `uncaught exceptions and interrupts are blamed on another thread`() {
        val uncaught = IOException()
        val thrown = listOf(Error(uncaught), InterruptedException(), ClosedByInterruptException(), IOException())

        assertEquals(listOf(true, true, true, false), thrown.map { describeFailure(it, uncaught).fromOtherThread })
    }
}
