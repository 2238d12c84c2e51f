package dev.composeproof.desktop.fonts.portable

import org.jetbrains.skia.Canvas
import org.jetbrains.skia.Data
import org.jetbrains.skia.Font
import org.jetbrains.skia.FontEdging
import org.jetbrains.skia.FontHinting
import org.jetbrains.skia.FontMgr
import org.jetbrains.skia.FontVariation
import org.jetbrains.skia.Paint
import org.jetbrains.skia.Path
import org.jetbrains.skia.Rect
import org.jetbrains.skia.TextBlob
import org.jetbrains.skia.TextLine
import org.jetbrains.skia.Typeface
import org.jetbrains.skia.paragraph.FontRastrSettings
import org.jetbrains.skia.paragraph.Paragraph
import org.jetbrains.skia.paragraph.TextStyle
import java.io.File
import kotlin.math.floor

/**
 * Keeps the operating system out of text. It gets layout fonts, which have no outlines, and we draw the glyphs that it
 * has placed. Public, since Skiko's classes call it: see `SkiaEdits.kt`.
 */
@Suppress("UNUSED_PARAMETER")
object PortableHooks {
    private const val SKOTTIE_TEXT = "Skottie draws text by itself, so the text layers of this Lottie animation are " +
        "missing, or may differ on another system. Export the animation with its glyphs as shapes."

    /** Far above a float's error, and far below what the eye sees. */
    private const val EXTENT_SLACK = 0.004f

    @JvmStatic
    fun typefaceFromData(manager: FontMgr, data: Data?, index: Int): Typeface? =
        PortableText.intercept { data?.let { LayoutFonts.of(it.bytes, index) }?.newTypeface() }

    @JvmStatic
    fun typefaceFromFile(manager: FontMgr, path: String, index: Int): Typeface? = PortableText.intercept {
        File(path).takeIf(File::isFile)?.let { LayoutFonts.of(it.readBytes(), index) }?.newTypeface()
    }

    @JvmStatic
    fun variedTypeface(typeface: Typeface, variations: Array<FontVariation>, index: Int): Typeface? =
        PortableText.intercept {
            val values = variations.associate { it.tag to it.value }
            LayoutFonts.behind(typeface)?.let { LayoutFonts.varied(it, values) }?.newTypeface()
        }

    @JvmStatic
    fun paint(paragraph: Paragraph, canvas: Canvas?, x: Float, y: Float): Paragraph? =
        paragraph.takeIf { canvas != null && PortableText.draw(canvas) { paragraph.paint(it, x, y) } }

    @JvmStatic
    fun drawString(canvas: Canvas, text: String, x: Float, y: Float, font: Font?, paint: Paint): Canvas? =
        canvas.takeIf { PortableText.draw(canvas) { it.drawString(text, x, y, font, paint) } }

    @JvmStatic
    fun drawTextBlob(canvas: Canvas, blob: TextBlob, x: Float, y: Float, paint: Paint): Canvas? =
        canvas.takeIf { PortableText.draw(canvas) { it.drawTextBlob(blob, x, y, paint) } }

    @JvmStatic
    fun drawTextLine(canvas: Canvas, line: TextLine, x: Float, y: Float, paint: Paint): Canvas? =
        canvas.takeIf { PortableText.draw(canvas) { it.drawTextLine(line, x, y, paint) } }

    @JvmStatic
    fun glyphPath(font: Font, glyph: Short): Path? = FontMeasures.of(font)?.paths(shortArrayOf(glyph))?.single()

    @JvmStatic
    fun glyphPaths(font: Font, glyphs: ShortArray?): Array<Path>? = glyphs?.let { FontMeasures.of(font)?.paths(it) }

    @JvmStatic
    fun glyphBounds(font: Font, glyphs: ShortArray?, paint: Paint?): Array<Rect>? =
        glyphs?.let { FontMeasures.of(font)?.bounds(it) }

    @JvmStatic
    fun textBounds(font: Font, text: String?, paint: Paint?): Rect? = text?.let { FontMeasures.of(font)?.bounds(it) }

    @JvmStatic
    fun warnOfEmptyMeasure(bounds: Rect): Rect = bounds.also { PortableText.warnOfEmptyMeasure() }

    @JvmStatic
    fun warnOfEmptyMeasure(intercepts: FloatArray?): FloatArray? = intercepts.also { PortableText.warnOfEmptyMeasure() }

    @JvmStatic
    fun warnOfSkottieText(manager: FontMgr?): FontMgr? = manager?.also { PortableText.warn(SKOTTIE_TEXT) }

    /** The setters are hooked too, so each is given back what the font has. */
    @JvmStatic
    fun useExactMetrics(font: Font) {
        font.size = font.size
        font.hinting = font.hinting
        font.isSubpixel = font.isSubpixel
        font.isLinearMetrics = true
    }

    /** A `TextMeasurer`'s style may name no family. The setter's hook adds the bundled fonts. */
    @JvmStatic
    fun useDefaultFamilies(style: TextStyle) {
        style.fontFamilies = emptyArray()
    }

    @JvmStatic
    fun exactSize(size: Float): Float = Grid.size(size)

    @JvmStatic
    fun noHinting(asked: FontHinting): FontHinting = FontHinting.NONE

    @JvmStatic
    fun subpixel(asked: Boolean): Boolean = true

    @JvmStatic
    fun unhinted(asked: FontRastrSettings) = FontRastrSettings(FontEdging.ANTI_ALIAS, FontHinting.NONE, true)

    /** Compose takes the ceiling, so 12.00002 on one CPU and 12 on another would differ by a pixel. */
    @JvmStatic
    fun stableExtent(pixels: Float): Float = if (pixels - floor(pixels) < EXTENT_SLACK) floor(pixels) else pixels
}
