package dev.composeproof.desktop.fonts

import dev.composeproof.core.RenderSession
import org.jetbrains.skia.FontMgr
import org.jetbrains.skia.Typeface
import org.jetbrains.skia.paragraph.Paragraph

/** Gives text the bundled fonts. Public, since Skiko's classes call it: see `SkiaEdits.kt`. */
object SkiaHooks {
    private const val MISSING_GLYPHS = "Some characters are in no font and are drawn as boxes, so a change to them " +
        "would pass unseen. Name a font that has them in the fallbackFonts setting."
    private const val LAST_LATIN = 0x24F
    private const val EMOJI_SELECTOR = 0xFE0F

    private val textField by lazy { Paragraph::class.java.getDeclaredField("_text").apply { isAccessible = true } }

    @JvmStatic
    fun defaultFontManager(@Suppress("UNUSED_PARAMETER") ofMachine: FontMgr?): FontMgr = BundledFonts.manager

    /**
     * Appends the fallback families. A font manager made from files cannot search by character, but Skia tries a
     * style's families in order.
     */
    @JvmStatic
    fun withFallbacks(families: Array<String>?): Array<String> =
        (families.orEmpty().asList() + BundledFonts.fallbackFamilies).distinct().toTypedArray()

    @JvmStatic
    fun laidOut(paragraph: Paragraph): Paragraph {
        val session = RenderSession.current
        val hasBoxes = paragraph.unresolvedGlyphsCount > 0
        if (hasBoxes) session.warnings += MISSING_GLYPHS
        if (session.fixedInputs != null) session.uncoveredCodePoints += uncoveredIn(paragraph, hasBoxes)
        return paragraph
    }

    /** The bundled fonts have emoji, but only in one colour. */
    private fun uncoveredIn(paragraph: Paragraph, hasBoxes: Boolean): List<Int> {
        val text = textField.get(paragraph)?.toString().orEmpty()
        return text.codePoints().toArray().filter { it > LAST_LATIN }.distinct().filter { codePoint ->
            fun lackedBy(typefaces: List<Typeface>) = typefaces.all { it.getUTF32Glyph(codePoint).toInt() == 0 }
            if (mayBeEmoji(codePoint)) {
                lackedBy(BundledFonts.projectTypefaces)
            } else {
                hasBoxes && lackedBy(BundledFonts.typefaces)
            }
        }
    }

    private fun mayBeEmoji(codePoint: Int): Boolean =
        codePoint == EMOJI_SELECTOR || codePoint in 0x2300..0x2BFF || codePoint in 0x1F000..0x1FAFF
}
