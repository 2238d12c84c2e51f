package dev.composeproof.core.time

import dev.composeproof.core.RenderSession
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.awaitCancellation
import kotlinx.coroutines.delay
import kotlinx.coroutines.launch
import kotlinx.coroutines.withTimeoutOrNull
import kotlinx.coroutines.yield
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertNull

class VirtualDispatcherTest {
    private val log = mutableListOf<String>()
    private var beforeTimeMoves = {}
    private val dispatcher = VirtualDispatcher { beforeTimeMoves() }
    private val scope = CoroutineScope(dispatcher)

    private fun CoroutineScope.logAfter(delayMillis: Long, text: String) = launch {
        delay(delayMillis)
        log += text
    }

    @Test
    fun `a delay ends at its exact time`() {
        scope.logAfter(100, "done")

        dispatcher.advanceTo(99)
        assertEquals(emptyList(), log)
        assertEquals(100, dispatcher.nextDueMillis)

        dispatcher.advanceTo(100)
        assertEquals(listOf("done"), log)
        assertNull(dispatcher.nextDueMillis)
    }

    @Test
    fun `tasks run by time and then in the order they were scheduled`() {
        scope.logAfter(20, "late")
        for (name in listOf("a", "b", "c", "d")) scope.logAfter(10, name)

        dispatcher.advanceTo(20)

        assertEquals(listOf("a", "b", "c", "d", "late"), log)
    }

    @Test
    fun `a second delay counts from the end of the first`() {
        scope.launch {
            delay(30)
            delay(500)
        }

        dispatcher.advanceTo(400)

        assertEquals(530, dispatcher.nextDueMillis)
    }

    @Test
    fun `a cancelled delay leaves no timer`() {
        val job = scope.logAfter(100, "done")
        dispatcher.runDue()

        job.cancel()
        dispatcher.runDue()

        assertNull(dispatcher.nextDueMillis)
    }

    @Test
    fun `a timeout uses virtual time`() {
        scope.launch { log += withTimeoutOrNull<String>(60_000) { awaitCancellation() } ?: "timed out" }

        dispatcher.advanceTo(60_000)

        assertEquals(listOf("timed out"), log)
    }

    @Test
    fun `a huge delay does not overflow into the past`() {
        dispatcher.advanceTo(10)
        scope.logAfter(Long.MAX_VALUE - 1, "done")

        dispatcher.advanceTo(20)

        assertEquals(Long.MAX_VALUE, dispatcher.nextDueMillis)
    }

    @Test(timeout = 60_000)
    fun `a coroutine that always yields does not stop the clock`() {
        val spinner = scope.launch { while (true) yield() }
        dispatcher.advanceTo(100)
        spinner.cancel()
        scope.logAfter(5, "done")

        dispatcher.runDue()

        assertEquals(105, dispatcher.nextDueMillis)
    }

    @Test
    fun `work that arrives before time moves counts from the old time`() {
        beforeTimeMoves = {
            beforeTimeMoves = {}
            scope.logAfter(150, "done")
        }

        dispatcher.advanceTo(100)

        assertEquals(150, dispatcher.nextDueMillis)
    }

    @Test
    fun `the main dispatcher uses the current session's clock`() {
        val session = RenderSession.begin(fixedInputs = null)
        CoroutineScope(Dispatchers.Main).logAfter(60_000, "done")

        session.dispatcher.advanceTo(60_000)

        assertEquals(listOf("done"), log)
    }
}
