package dev.composeproof.core.capture

import dev.composeproof.core.FakeStage
import dev.composeproof.core.Pixels
import dev.composeproof.core.RenderSession
import dev.composeproof.core.channel
import dev.composeproof.core.generated.Animation
import dev.composeproof.core.generated.Capture
import dev.composeproof.core.generated.Screen
import dev.composeproof.core.imageOf
import kotlin.test.Test
import kotlin.test.assertEquals

class ImageCapturerTest {
    private val session = RenderSession()
    private val screen = Screen(
        width = 6,
        height = 6,
        wrapWidth = true,
        wrapHeight = true,
        dpi = 160,
        fontScale = 1f,
        uiMode = 0,
        locale = "en-US",
        rightToLeft = false,
        round = true,
        systemUi = false,
        showBackground = false,
    )

    private fun take(capture: Capture = Capture(), imageAt: (Long) -> Pixels?): Pixels =
        ImageCapturer(FakeStage(imageAt = imageAt), screen, session, inspector = null) { error("No steps.") }
            .take(capture)

    private fun clock(timeMillis: Long) = imageOf(listOf(listOf(timeMillis.toInt())))

    @Test
    fun `a timed capture shows exactly that moment`() {
        assertEquals(listOf(listOf(70)), take(Capture(atMillis = 70), ::clock).channel())
        assertEquals(emptySet(), session.warnings)
    }

    @Test
    fun `an animation stacks its frames from the start time on`() {
        val strip = take(Capture(atMillis = 10, animation = Animation(frameCount = 3, frameMillis = 50)), ::clock)

        assertEquals(listOf(10, 60, 110), strip.channel().flatten())
    }

    @Test
    fun `a round screen clips only a preview that fills it`() {
        fun cornerAlpha(side: Int) = take { imageOf(List(side) { List(side) { 1 } }) }.channel(3)[0][0]

        assertEquals(0, cornerAlpha(side = 6))
        assertEquals(255, cornerAlpha(side = 5))
    }

    @Test
    fun `a preview with no area gives one transparent pixel and a warning`() {
        assertEquals(listOf(listOf(0)), take { null }.channel(3))
        assertEquals(setOf("The preview draws nothing, so its image is one transparent pixel."), session.warnings)
    }

    @Test
    fun `a transparent preview gives a warning`() {
        take { Pixels.transparent(2, 2) }

        assertEquals(setOf("The preview draws nothing: every pixel is transparent."), session.warnings)
    }
}
