package dev.composeproof.core.inspect

import androidx.compose.ui.geometry.Rect
import dev.composeproof.core.generated.Bounds
import kotlin.test.Test
import kotlin.test.assertEquals

class GeometryTest {
    private val placement = Placement(left = 10, top = 20, shown = Bounds(0, 0, 30, 30))

    @Test
    fun `each edge is rounded and moved by the window's corner`() {
        assertEquals(Bounds(11, 22, 40, 3), placement.whole(Rect(1.4f, 1.6f, 40.6f, 5.4f)))
    }

    @Test
    fun `the visible part is clipped to the image`() {
        assertEquals(Bounds(10, 20, 20, 10), placement.visible(Rect(0f, 0f, 40f, 40f)))
        assertEquals(Bounds(0, 0, 0, 0), placement.visible(Rect(20f, 0f, 40f, 40f)))
    }

    @Test
    fun `coordinates that are not finite count as zero`() {
        assertEquals(Bounds(10, 20, 0, 0), placement.whole(Rect(Float.NaN, 0f, Float.POSITIVE_INFINITY, 0f)))
    }

    @Test
    fun `a union ignores empty bounds`() {
        val box = Bounds(5, 5, 2, 2)

        assertEquals(Bounds(1, 5, 6, 5), box.union(Bounds(1, 9, 1, 1)))
        assertEquals(box, box.union(Bounds(0, 0, 0, 0)))
        assertEquals(box, Bounds(0, 0, 0, 0).union(box))
    }
}
