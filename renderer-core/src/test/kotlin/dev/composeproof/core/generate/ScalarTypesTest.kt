package dev.composeproof.core.generate

import androidx.compose.ui.graphics.Color
import androidx.compose.ui.unit.dp
import java.time.LocalDate
import kotlin.test.Test
import kotlin.test.assertEquals

class ScalarTypesTest {
    private fun parse(className: String, vararg texts: String, limits: Limits = Limits()): List<Any?> =
        texts.map(checkNotNull(scalarOf(ValueType(className), limits)).parse)

    @Test
    fun `a boolean is true or false in any case`() {
        assertEquals(listOf(true, false, null), parse("kotlin.Boolean", "TRUE", "false", "1"))
    }

    @Test
    fun `a whole number must fit its type`() {
        assertEquals(listOf<Byte?>(-128, null, null), parse("kotlin.Byte", "-128", "128", "1.0"))
    }

    @Test
    fun `a float may equal the end of its range`() {
        val limits = Limits(range = NumberRange(0.0, 0.1))

        assertEquals(listOf(0.1f, null), parse("kotlin.Float", "0.1", "0.11", limits = limits))
    }

    @Test
    fun `a dp may carry its own unit`() {
        assertEquals(
            listOf(16.dp, 16.dp, 1.5.dp, null),
            parse("androidx.compose.ui.unit.Dp", "16", "16dp", "1.5.dp", "16sp"),
        )
    }

    @Test
    fun `a colour has six or eight digits`() {
        assertEquals(
            listOf(Color(0xFF112233), Color(0x80AABBCC), null),
            parse("androidx.compose.ui.graphics.Color", "#112233", "0x80AAbbCC", "#123"),
        )
    }

    @Test
    fun `a date must exist`() {
        assertEquals(listOf(LocalDate.of(2024, 2, 29), null), parse("java.time.LocalDate", "2024-02-29", "2023-02-29"))
    }
}
