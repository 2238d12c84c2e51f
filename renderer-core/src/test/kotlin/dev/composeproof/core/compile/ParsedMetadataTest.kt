package dev.composeproof.core.compile

import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertNull
import kotlin.test.assertSame

class ParsedMetadataTest {
    @Test
    fun `only equal data with equal strings is known`() {
        val result = ParsedMetadata.remember(1 to 2, arrayOf("data"), arrayOf("a", "b"))

        assertSame(result, ParsedMetadata.known(arrayOf("data"), arrayOf("a", "b")))
        assertNull(ParsedMetadata.known(arrayOf("data"), arrayOf("a", "c")))
        assertNull(ParsedMetadata.known(arrayOf("date"), arrayOf("a", "b")))
        assertNull(ParsedMetadata.known(arrayOf("data", "a"), arrayOf("b")))
    }

    @Test
    fun `edits push out their older versions, and not a library that is still read`() {
        fun known(name: String) = ParsedMetadata.known(arrayOf(name), emptyArray())
        ParsedMetadata.remember(0 to 0, arrayOf("library"), emptyArray())
        for (edit in 1..ParsedMetadata.MAX_FILES) {
            known("library")
            ParsedMetadata.remember(edit to edit, arrayOf("edit $edit"), emptyArray())
        }

        assertEquals(listOf(0 to 0, null, 2 to 2), listOf("library", "edit 1", "edit 2").map(::known))
    }
}
