package dev.composeproof.core.pseudo

import dev.composeproof.core.pseudo.PseudoLocale.ACCENTED
import dev.composeproof.core.pseudo.PseudoLocale.MIRRORED
import kotlin.test.Test
import kotlin.test.assertEquals

class PseudoLocaleTest {
    private fun mirrored(word: String) = "\u200F\u202E$word\u202C\u200F"

    @Test
    fun `only the two tags name a pseudo-locale`() {
        assertEquals(listOf(ACCENTED, MIRRORED, null), listOf("en-xa", "ar-XB", "ar").map(PseudoLocale::of))
    }

    @Test
    fun `a short text is accented and at least doubles`() {
        assertEquals("[Šåvé one]", ACCENTED.translate("Save"))
        assertEquals("[Åðð ţö çåŕţ one two three]", ACCENTED.translate("Add to cart"))
    }

    @Test
    fun `a text of four words grows by half`() {
        assertEquals("[Åðð îţ ţö çåŕţ one two]", ACCENTED.translate("Add it to cart"))
    }

    @Test
    fun `every letter keeps its accented form`() {
        val alphabet = ('a'..'z').joinToString("")
        val (lower, upper) = ACCENTED.translate("$alphabet ${alphabet.uppercase()}").drop(1).split(' ')

        assertEquals("åbçðéƒĝĥîĵķļḿñöþqŕšţûvŵxýž", lower)
        assertEquals("ÅBÇÐÉFĜĤÎĴĶĻḾÑÖÞQŔŠŢÛVŴXÝŽ", upper)
    }

    @Test
    fun `placeholders are kept and add no padding`() {
        for (placeholder in listOf("%s", "%1\$d", "%.2f", "%%", "{count}", "<a href=\"x\">", "&amp;")) {
            assertEquals("[Ĥî $placeholder one]", ACCENTED.translate("Hi $placeholder"))
        }
    }

    @Test
    fun `mirroring wraps each word but no placeholder`() {
        assertEquals("${mirrored("Hello")} %s ${mirrored("again")}", MIRRORED.translate("Hello %s again"))
    }

    @Test
    fun `text that is not prose is left alone`() {
        val texts = listOf(" ", "https://example.com/a", "k".repeat(40), "M12 2 L22 12 12 22z")

        for (locale in PseudoLocale.entries) assertEquals(texts, texts.map(locale::translate))
    }

    @Test
    fun `converted text is not converted again`() {
        assertEquals("[Šåvé one]", ACCENTED.translate("[Šåvé one]"))
        assertEquals(mirrored("Save"), MIRRORED.translate(mirrored("Save")))
    }
}
