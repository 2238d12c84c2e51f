package dev.composeproof.core

import java.nio.ByteBuffer
import java.nio.ByteOrder
import kotlin.random.Random
import kotlin.test.Test
import kotlin.test.assertEquals

class SurfaceReaderTest {
    @Test
    fun `gives what the slow conversion gives, in both orders of channels`() {
        val random = Random(1)
        for (isBlueFirst in listOf(false, true)) {
            val convert = { pixels: IntArray -> IntArray(pixels.size) { slowly(pixels[it], isBlueFirst) } }
            val reader = SurfaceReader(convert)
            repeat(200) {
                val surfaceWidth = random.nextInt(1, 90)
                val rows = similarRows(random, surfaceWidth)
                val width = random.nextInt(1, surfaceWidth + 1)
                val height = random.nextInt(1, rows.size + 1)
                val expected = rows.take(height).map { convert(it.copyOf(width)).toList() }
                assertEquals(expected, reader.read(bytesOf(rows), surfaceWidth, width, height).toLists())
            }
        }
    }

    private fun similarRows(random: Random, width: Int): List<IntArray> {
        val row = IntArray(width)
        return List(random.nextInt(1, 12)) {
            val changeCount = listOf(0, 1, 3, 2 * width).random(random)
            repeat(changeCount) { row[random.nextInt(width)] = listOf(0, random.nextInt()).random(random) }
            row.clone()
        }
    }

    private fun slowly(pixel: Int, isBlueFirst: Boolean): Int {
        val alpha = pixel ushr 24
        val levels = listOf(0, 8, 16).map { if (alpha == 0) 0 else minOf(255, (pixel ushr it and 255) * 255 / alpha) }
        val (red, green, blue) = if (isBlueFirst) levels.reversed() else levels
        return red or (green shl 8) or (blue shl 16) or (alpha shl 24)
    }

    private fun bytesOf(rows: List<IntArray>): ByteBuffer {
        val bytes = ByteBuffer.allocate(rows.sumOf { it.size } * 4).order(ByteOrder.LITTLE_ENDIAN)
        val ints = bytes.asIntBuffer()
        rows.forEach(ints::put)
        return bytes
    }
}
