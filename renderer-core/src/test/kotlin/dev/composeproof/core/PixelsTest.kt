package dev.composeproof.core

import java.io.File
import java.nio.ByteBuffer
import java.nio.ByteOrder
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertFailsWith

class PixelsTest {
    private val image = imageOf(listOf(listOf(1, 2), listOf(3, 4), listOf(5, 6)))

    @Test
    fun `rows copies both ends of the range`() {
        assertEquals(listOf(listOf(3, 4), listOf(5, 6)), image.rows(1..2).channel())
    }

    @Test
    fun `rows outside the image are refused`() {
        assertFailsWith<IllegalArgumentException> { image.rows(1..3) }
    }

    @Test
    fun `a row takes no memory for what it shares with the one above`() {
        val plain = List(100) { 1 }
        val rows = listOf(plain, plain, plain.take(90) + List(10) { 2 })

        assertEquals(listOf(102, 0, 12), imageOf(rows).changes.map { it.words.size })
    }

    @Test
    fun `the file has the count of its words and then each row's runs, also over an older and longer file`() {
        val file = File.createTempFile("pixels", null).apply { deleteOnExit() }
        val wide = IntArray(20_000) { it + 1 }
        fun written(vararg rows: IntArray): List<Int> {
            Pixels.of(rows.first().size, rows.asSequence()).writeTo(file.path)
            val words = ByteBuffer.wrap(file.readBytes()).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer()
            return List(words.get()) { words.get() }
        }

        assertEquals(listOf(20_002, 0, 20_000) + wide.toList() + 0, written(wide, wide))
        assertEquals(listOf(0, 3, 1, 1, 7, 0), written(intArrayOf(0, 0), intArrayOf(0, 7), intArrayOf(0, 7)))
    }

    @Test
    fun `transposing swaps rows and columns`() {
        assertEquals(listOf(listOf(1, 3, 5), listOf(2, 4, 6)), image.transposed().channel())
    }

    @Test
    fun `stacking pads a narrow part with transparent pixels`() {
        val stack = Pixels.stacked(listOf(imageOf(listOf(listOf(9))), image.rows(0..0)))

        assertEquals(listOf(listOf(9, 0), listOf(1, 2)), stack.channel())
        assertEquals(listOf(listOf(255, 0), listOf(255, 255)), stack.channel(3))
    }

    @Test
    fun `stacking in slots pads a short part`() {
        val stack = Pixels.stacked(listOf(image.rows(0..0), image.rows(1..2)), slotHeight = 2)

        assertEquals(listOf(listOf(1, 2), listOf(0, 0), listOf(3, 4), listOf(5, 6)), stack.channel())
    }

    @Test
    fun `a round clip has a soft edge and clears the colour outside it`() {
        val square = imageOf(List(6) { List(6) { 7 } }).clippedRound()
        val top = listOf(
            listOf(0, 149, 242, 242, 149, 0),
            listOf(149, 255, 255, 255, 255, 149),
            listOf(242, 255, 255, 255, 255, 242),
        )

        assertEquals(top + top.asReversed(), square.channel(3))
        assertEquals(listOf(0, 7, 7, 7, 7, 0), square.channel().first())
    }

    @Test
    fun `an image may have 64 megapixels and no more`() {
        Pixels.requireAllowedSize(8000, 8000)

        assertEquals(
            "An image of 8000x8001 pixels is over the limit of 64 megapixels. " +
                "Use a smaller preview, fewer frames or a shorter scroll.",
            assertFailsWith<PreviewRefused> { Pixels.requireAllowedSize(8000, 8001) }.message,
        )
    }

    @Test
    fun `an area that overflows an Int is refused`() {
        assertFailsWith<PreviewRefused> { Pixels.requireAllowedSize(65_536, 65_536) }
    }

    @Test
    fun `a side may have a million pixels and no more`() {
        Pixels.requireAllowedLength(1_000_000)

        assertFailsWith<PreviewRefused> { Pixels.requireAllowedLength(1_000_001) }
    }
}
