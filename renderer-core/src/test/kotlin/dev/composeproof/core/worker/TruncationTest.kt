package dev.composeproof.core.worker

import dev.composeproof.core.generated.ExpandResult
import dev.composeproof.core.generated.RenderResult
import dev.composeproof.core.generated.Response
import java.util.Locale
import kotlin.test.Test
import kotlin.test.assertEquals

class TruncationTest {
    private val long = "x".repeat(10_002)

    private fun afterSending(response: Response): Response =
        truncatingGson().run { fromJson(toJson(response), Response::class.java) }

    @Test
    fun `only text over the limit is truncated`() {
        assertEquals("abc", "abc".truncate(3))
        assertEquals("abc [2 more characters]", "abcde".truncate(3))
    }

    @Test
    fun `a surrogate pair is never split`() {
        assertEquals("ab [3 more characters]", "ab😀c".truncate(3))
    }

    @Test
    fun `the count does not follow the preview's locale`() {
        val original = Locale.getDefault()
        Locale.setDefault(Locale.GERMANY)
        try {
            assertEquals("[12,345 more frames]", omissionNote(12_345, "frames"))
        } finally {
            Locale.setDefault(original)
        }
    }

    @Test
    fun `texts in results are truncated and captured output is not`() {
        fun response(text: String) =
            Response(
                expand = ExpandResult(listOf(text)),
                render = RenderResult(1, 1, listOf(text), composed = emptyList()),
                output = long,
            )

        assertEquals(response("${long.take(10_000)} [2 more characters]"), afterSending(response(long)))
    }
}
