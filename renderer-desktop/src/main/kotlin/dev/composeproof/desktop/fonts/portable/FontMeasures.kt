package dev.composeproof.desktop.fonts.portable

import androidx.compose.ui.graphics.asSkiaPath
import org.jetbrains.skia.Font
import org.jetbrains.skia.Path
import org.jetbrains.skia.Rect
import kotlin.math.ceil
import kotlin.math.floor

/** What Skia's [Font] would read from outlines, which a layout font lacks. */
internal class FontMeasures private constructor(private val font: Font, private val layoutFont: LayoutFont) {
    private val style = GlyphStyle(layoutFont, 0, font.size, font.scaleX, font.skewX, font.isEmboldened)

    fun paths(glyphs: ShortArray): Array<Path> {
        val outlines = layoutFont.outlines(glyphs.map { it.toUShort().toInt() })
        return outlines.map { GlyphPaths.newPath(style, it, cos = 1f, sin = 0f).asSkiaPath() }.toTypedArray()
    }

    /** In whole pixels, like Skia's. */
    fun bounds(glyphs: ShortArray): Array<Rect> = paths(glyphs)
        .map { it.computeTightBounds().run { Rect(floor(left), floor(top), ceil(right), ceil(bottom)) } }
        .toTypedArray()

    fun bounds(text: String): Rect {
        val glyphs = font.getStringGlyphs(text)
        val origins = font.getXPositions(glyphs).asList()
        val boxes = bounds(glyphs).zip(origins) { box, x -> box.offset(x, 0f) }.filter { it.width > 0 }
        if (boxes.isEmpty()) return Rect(0f, 0f, 0f, 0f)
        return Rect(
            boxes.minOf {
                it.left
            },
            boxes.minOf { it.top },
            boxes.maxOf { it.right },
            boxes.maxOf { it.bottom },
        )
    }

    companion object {
        /** Null for a font that the operating system draws. */
        fun of(font: Font): FontMeasures? = font.typeface?.let(LayoutFonts::behind)?.let { FontMeasures(font, it) }
    }
}
