package dev.composeproof.core.worker

import kotlin.test.Test
import kotlin.test.assertEquals

class ShadowFramesTest {
    @Test
    fun `a moved body and its stub are one frame, with the name from the source`() {
        val caller = StackTraceElement("shop.CardKt", "Card", "Card.kt", 7)
        val frames = listOf(
            StackTraceElement("android.view.View", "\$\$robo\$\$android_view_View\$measure", "View.java", 12),
            StackTraceElement("android.view.View", "measure", "View.java", -1),
            caller,
        )
        val measure = StackTraceElement("android.view.View", "measure", "View.java", 12)
        assertEquals(listOf(measure, caller), withoutShadowFrames(frames))
    }
}
