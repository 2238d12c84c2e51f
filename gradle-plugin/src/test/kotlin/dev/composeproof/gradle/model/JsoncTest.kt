package dev.composeproof.gradle.model

import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertNull

class JsoncTest {
    @Test
    fun `it reads every kind of value`() {
        assertEquals(
            mapOf("a" to listOf(true, false, null), "b" to mapOf("c" to "d"), "e" to -0.5),
            parseJsoncObject("""{"a": [true, false, null], "b": {"c": "d"}, "e": -0.5}"""),
        )
    }

    @Test
    fun `a whole number is an Int however it is written`() {
        assertEquals(listOf<Any>(33, 33, 33, 1e10), parseJsoncObject("""{"a": [33, 33.0, 3.3e1, 1e10]}""")?.get("a"))
    }

    @Test
    fun `comments and trailing commas are skipped`() {
        assertEquals(mapOf("a" to listOf(1)), parseJsoncObject("// one\r{/*/ \" **/\"a\": [1,], // two\n} // three"))
    }

    @Test
    fun `comment marks inside a string are text`() {
        assertEquals(mapOf("a" to "//b/*c*/"), parseJsoncObject("""{"a": "//b/*c*/"}"""))
    }

    @Test
    fun `escapes are decoded`() {
        assertEquals(mapOf("a" to "é\n\t\"\\/"), parseJsoncObject("""{"\u0061": "\u00e9\n\t\"\\\/"}"""))
    }

    @Test
    fun `the last of two equal keys wins`() {
        assertEquals(mapOf("a" to 2), parseJsoncObject("""{"a": 1, "a": 2}"""))
    }

    @Test
    fun `a file with no value sets nothing`() {
        assertEquals(emptyMap<String, Any>(), parseJsoncObject(" /* later */ "))
    }

    @Test
    fun `a document that is not one object gives null`() {
        for (text in listOf("[]", "1", "{} {}", "{", "{,}", "{a: 1}", "{} /*", """{"a": 1 "b": 2}""")) {
            assertNull(parseJsoncObject(text), text)
        }
    }

    @Test
    fun `an invalid value gives null`() {
        for (value in listOf("01", "1.", "+1", "truer", "'a'", "\"\\x\"", "\"\\u12\"", "\"\t\"", "\"open", "")) {
            assertNull(parseJsoncObject("""{"a": $value}"""), value)
        }
    }

    @Test
    fun `nesting is limited to 64 levels`() {
        fun nested(depth: Int) = parseJsoncObject("""{"a": ${"[".repeat(depth - 1)}${"]".repeat(depth - 1)}}""")

        assertEquals(setOf("a"), nested(64)?.keys)
        assertNull(nested(65))
    }
}
