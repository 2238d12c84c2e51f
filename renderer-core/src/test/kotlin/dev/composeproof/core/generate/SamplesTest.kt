package dev.composeproof.core.generate

import kotlin.test.Test
import kotlin.test.assertEquals

/** Users commit goldens of these values. If one of these tests fails, fix the code and leave the test as it is. */
class SamplesTest {
    private fun sample(className: String, path: String): String =
        checkNotNull(scalarOf(ValueType(className), Limits())).sample(Seed(path))

    /** The samples of a collection's first [count] elements. */
    private fun series(className: String, name: String, count: Int): String =
        List(count) { sample(className, "$name[$it]") }.joinToString()

    private fun assertSamples(className: String, vararg expected: Pair<String, String>) =
        assertEquals(expected.toList(), expected.map { (path, _) -> path to sample(className, path) })

    @Test
    fun `text suits the last word of its name`() = assertSamples(
        "kotlin.String",
        "orderId" to "A32532",
        "email" to "canyon@example.com",
        "imageUrl" to "https://example.com/604",
        "phone" to "+1 555 0150",
        "createdAt" to "2024-04-02",
        "price" to "$19.50",
        "name" to "Jonas Lind",
        "customer_name" to "Amara Okafor",
        "title" to "Weekly plan",
        "label" to "Cedar",
    )

    @Test
    fun `the lists of texts keep their order`() {
        val expected = mapOf(
            "firstNames" to "Amara, Jonas, Mei, Tomás, Priya, Noah, Ines, Kenji",
            "lastNames" to "Novak, Okafor, Lind, Tanaka, Rivera, Nair, Becker, Costa",
            "city" to "Nairobi, Osaka, Oslo, Lima, Toronto, Pune, Perth, Lisbon",
            "tags" to "Canyon, Maple, Harbor, Cedar, Summit, Meadow, Ember, Willow",
            "titles" to "City lights, Morning walk, Weekly plan, Garden notes, Summer trip, Reading list, " +
                "Team lunch, New recipes",
        )

        assertEquals(expected, expected.mapValues { series("kotlin.String", it.key, 8) })
    }

    @Test
    fun `the sentences keep their order`() = assertSamples(
        "kotlin.String",
        "messages[0]" to "We moved the meeting to the small room upstairs.",
        "messages[1]" to "The ferry leaves at nine and takes about an hour.",
        "messages[2]" to "Bring a warm coat, since the evenings are cool.",
        "messages[3]" to "Fresh bread is on the table by the window.",
        "messages[4]" to "The path follows the river as far as the old mill.",
    )

    @Test
    fun `texts stay distinct in a long collection`() =
        assertSamples("kotlin.String", "tags[8]" to "Canyon 2", "tags[17]" to "Maple 3")

    @Test
    fun `whole numbers suit their names`() {
        assertSamples("kotlin.Int", "id" to "25829", "year" to "2022", "age" to "20", "count" to "4", "tabs[2]" to "2")
        assertSamples("kotlin.Long", "createdAt" to "1712053800000", "count" to "4")
    }

    @Test
    fun `floats are fractions and doubles are amounts`() {
        assertEquals("0.6, 0.75, 0.25, 0.4, 0.5", series("kotlin.Float", "weights", 5))
        assertEquals("4.5, 3.5, 4", series("kotlin.Float", "ratings", 3))
        assertSamples("kotlin.Double", "value" to "8.5", "price" to "19.5")
    }

    @Test
    fun `flags show content and alternate in a collection`() = assertSamples(
        "kotlin.Boolean",
        "isSelected" to "true",
        "isLoading" to "false",
        "has_errors" to "false",
        "rows[0].isSelected" to "true",
        "rows[1].isSelected" to "false",
    )

    @Test
    fun `colours and measures keep their order`() {
        assertEquals(
            "#1e88e5, #43a047, #6d4c41, #3f51b5, #00897b, #d81b60, #ef6c00, #7b1fa2",
            series("androidx.compose.ui.graphics.Color", "colors", 8),
        )
        assertEquals("16, 24, 32, 48", series("androidx.compose.ui.unit.Dp", "gaps", 4))
        assertEquals("16, 20, 14", series("androidx.compose.ui.unit.TextUnit", "sizes", 3))
    }

    @Test
    fun `times and identifiers are fixed`() {
        val expected = mapOf(
            "java.time.Instant" to "2024-03-18T10:30:00Z",
            "java.time.LocalDate" to "2024-03-18",
            "java.time.LocalTime" to "10:30",
            "java.time.ZonedDateTime" to "2024-03-18T10:30Z",
            "java.time.Duration" to "PT34M",
            "kotlin.time.Duration" to "34m",
            "java.util.UUID" to "746116ef-029d-3e25-827a-0a43ffe6ae3f",
        )

        assertEquals(expected, expected.mapValues { sample(it.key, "value") })
    }
}
