package dev.composeproof.core.capture

import dev.composeproof.core.channel
import dev.composeproof.core.generated.Scroll
import dev.composeproof.core.imageOf
import kotlin.math.abs
import kotlin.test.Test
import kotlin.test.assertEquals

private const val TOP_BAR = 201
private const val BOTTOM_BAR = 202
private const val VISIBLE_ROWS = 8

/** A list between two bars. Each row is one pixel high and has its own number as its colour. */
private class FakeList(
    private val rowCount: Int,
    private var firstRow: Int = 0,
    override val isReversed: Boolean = false,
) : Scroller {
    override val viewport = 1..VISIBLE_ROWS

    override fun scrollBy(pixels: Int): Int {
        val before = firstRow
        firstRow = (before + if (isReversed) -pixels else pixels).coerceIn(0, rowCount - VISIBLE_ROWS)
        return abs(firstRow - before)
    }

    fun screen(): List<Int> = betweenBars(firstRow until firstRow + VISIBLE_ROWS)
}

private fun betweenBars(rows: IntRange): List<Int> = listOf(TOP_BAR) + rows + BOTTOM_BAR

class ScrollCaptureTest {
    private val warnings = mutableSetOf<String>()

    private fun capture(list: FakeList, to: String, maxPixels: Int? = null): List<Int> {
        val capture = ScrollCapture(list, Scroll(to, horizontal = false, maxPixels), warnings, inspector = null) {
            imageOf(list.screen().map(::listOf))
        }
        return capture.take().channel().flatten()
    }

    @Test
    fun `a long capture has every row and each bar once`() {
        assertEquals(betweenBars(0..20), capture(FakeList(21), "long"))
        assertEquals(emptySet(), warnings)
    }

    @Test
    fun `a long capture of a list that fits is the screen`() {
        assertEquals(betweenBars(0..7), capture(FakeList(VISIBLE_ROWS), "long"))
    }

    @Test
    fun `a long capture starts at the top of a list that was scrolled`() {
        assertEquals(betweenBars(0..20), capture(FakeList(21, firstRow = 9), "long"))
    }

    @Test
    fun `a long capture of a reversed list also reads from top to bottom`() {
        assertEquals(betweenBars(0..20), capture(FakeList(21, firstRow = 13, isReversed = true), "long"))
    }

    @Test
    fun `a horizontal long capture grows to the right`() {
        val list = FakeList(15)
        val capture = ScrollCapture(list, Scroll("long", horizontal = true), warnings, inspector = null) {
            imageOf(listOf(list.screen(), list.screen()))
        }

        assertEquals(listOf(betweenBars(0..14), betweenBars(0..14)), capture.take().channel())
    }

    @Test
    fun `the user's limit stops a capture without a warning`() {
        assertEquals(betweenBars(0..12), capture(FakeList(100), "long", maxPixels = 5))
        assertEquals(betweenBars(5..12), capture(FakeList(100), "end", maxPixels = 5))
        assertEquals(emptySet(), warnings)
    }

    @Test
    fun `end and top show one screen`() {
        assertEquals(betweenBars(13..20), capture(FakeList(21), "end"))
        assertEquals(betweenBars(0..7), capture(FakeList(21, firstRow = 13), "top"))
    }

    @Test
    fun `an endless list stops at our own limit with a warning`() {
        capture(FakeList(Int.MAX_VALUE), "end")

        assertEquals(setOf("Scrolling stopped after 500000 pixels. Set maxScrollPx to choose where."), warnings)
    }
}
