package dev.composeproof.desktop.fonts

import dev.composeproof.core.RenderSession
import org.jetbrains.skia.FontMgr
import org.jetbrains.skia.paragraph.Paragraph

/** Gives text the bundled fonts. Public, since Skiko's classes call it: see `SkiaEdits.kt`. */
object SkiaHooks {
    private const val MISSING_GLYPHS = "Some characters are in no font and are drawn as boxes, so a change to them " +
        "would pass unseen. Name a font that has them in the fallbackFonts setting."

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
        if (paragraph.unresolvedGlyphsCount > 0) RenderSession.current.warnings += MISSING_GLYPHS
        return paragraph
    }
}
