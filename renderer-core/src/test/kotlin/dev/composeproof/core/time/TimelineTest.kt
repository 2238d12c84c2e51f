package dev.composeproof.core.time

import dev.composeproof.core.FakeStage
import dev.composeproof.core.RenderSession
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.delay
import kotlinx.coroutines.launch
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertFailsWith
import kotlin.test.assertFalse

/** Goldens of animations depend on the times of these frames. */
class TimelineTest {
    private val session = RenderSession()
    private val effects = CoroutineScope(session.coroutineContext)

    private fun framesOf(stage: FakeStage, move: Timeline.() -> Unit): List<Long> {
        Timeline(stage, session).move()
        return stage.frames
    }

    @Test
    fun `an idle UI gets one frame`() {
        assertEquals(listOf(0L), framesOf(FakeStage()) { settle() })
    }

    @Test
    fun `frames are 16 ms apart at first and then spread out`() {
        val stage = FakeStage(isBusyAfter = { it.last() < 150 })

        assertEquals(listOf<Long>(0, 16, 32, 48, 64, 80, 100, 125, 156), framesOf(stage) { settle() })
    }

    @Test
    fun `an endless animation stops at 10350 ms`() {
        val frames = framesOf(FakeStage(isBusyAfter = { true })) { settle() }

        assertEquals(listOf<Long>(8563, 10_350), frames.takeLast(2))
    }

    @Test
    fun `settling jumps to each delay and platform timer`() {
        effects.launch { delay(2000) }
        val stage = FakeStage().apply { timerMillis = 700 }

        assertEquals(listOf<Long>(0, 700, 2000), framesOf(stage) { settle() })
    }

    @Test
    fun `settling does not wait for a delay beyond its limit`() {
        effects.launch { delay(10_351) }

        assertEquals(listOf(0L), framesOf(FakeStage()) { settle() })
    }

    @Test
    fun `advancing a busy UI draws the first and last moment three times`() {
        val frames = framesOf(FakeStage(isBusyAfter = { true })) { advanceTo(40) }

        assertEquals(listOf<Long>(0, 0, 0, 16, 32, 40, 40, 40), frames)
    }

    @Test
    fun `a long advance takes 120 even steps`() {
        val frames = framesOf(FakeStage(isBusyAfter = { true })) { advanceTo(60_000) }

        assertEquals((0L..60_000L step 500).toList(), frames.distinct())
    }

    @Test
    fun `an effect that throws fails the render`() {
        effects.launch {
            delay(300)
            error("Broken effect")
        }

        val thrown = assertFailsWith<IllegalStateException> { framesOf(FakeStage()) { settle() } }

        assertEquals("Broken effect", thrown.message)
    }

    @Test
    fun `an interrupt that an effect leaves is cleared`() {
        effects.launch { Thread.currentThread().interrupt() }

        framesOf(FakeStage()) { settle() }

        assertFalse(Thread.interrupted())
    }
}
