package dev.composeproof.desktop.fonts.portable

import androidx.compose.ui.geometry.Offset
import androidx.compose.ui.graphics.Path
import androidx.compose.ui.graphics.PathOperation
import androidx.compose.ui.graphics.asSkiaPath
import org.jetbrains.skia.BlendMode
import org.jetbrains.skia.Canvas
import org.jetbrains.skia.ColorFilter
import org.jetbrains.skia.Paint
import org.jetbrains.skia.PaintMode
import org.jetbrains.skia.Rect
import org.jetbrains.skia.SamplingMode
import org.jetbrains.skia.impl.use
import kotlin.math.atan2
import kotlin.math.hypot

/** What must be known of a paint before drawing with it. */
internal class Ink(val color: Int, val isStroked: Boolean)

/** A run of glyphs that is ready to draw. Its outlines are one path, so a brush or a shadow treats them as a whole. */
internal class RunDrawing(run: GlyphRun, font: LayoutFont, ink: Ink) {
    private val style = run.style
    private val path = Path()
    private val pictures = mutableListOf<Pair<PlacedGlyph, GlyphPicture>>()

    init {
        val outlines = font.outlines(run.glyphs.map { it.id })
        for ((glyph, outline) in run.glyphs.zip(outlines)) {
            if (outline.isColored) {
                pictures += glyph to font.picture(glyph.id, style.size * OVERSAMPLING, ink.color)
            } else {
                val ofGlyph = GlyphPaths.of(style, glyph, outline)
                path.addPath(if (ink.isStroked) withoutOverlaps(ofGlyph) else ofGlyph, originOf(glyph))
            }
        }
    }

    /** It may change [paint]'s anti-aliasing, which text takes from its font and a path from its paint. */
    fun draw(canvas: Canvas, paint: Paint) {
        paint.isAntiAlias = true
        if (style.isEmboldened) {
            emboldened(paint).use { canvas.drawPath(path.asSkiaPath(), it) }
        } else {
            canvas.drawPath(path.asSkiaPath(), paint)
        }
        if (pictures.isEmpty()) return
        forPictures(paint).use { for ((glyph, picture) in pictures) drawPicture(canvas, glyph, picture, it) }
    }

    /** A shadow has a mask filter, which would blur only the edge of a picture and leave its colours. */
    private fun forPictures(paint: Paint): Paint = paint.makeClone().apply {
        if (maskFilter == null) return@apply
        PortableText.warn(SHARP_SHADOW)
        maskFilter = null
        colorFilter = ColorFilter.makeBlend(color or OPAQUE, BlendMode.SRC_IN)
    }

    /** A glyph's parts often overlap, which a stroke would show. */
    private fun withoutOverlaps(glyph: Path): Path =
        Path().takeIf { it.op(glyph, glyph, PathOperation.Union) } ?: glyph

    private fun drawPicture(canvas: Canvas, glyph: PlacedGlyph, picture: GlyphPicture, paint: Paint) {
        val origin = originOf(glyph)
        val scale = hypot(glyph.cos, glyph.sin) / OVERSAMPLING
        val whole = Rect.makeWH(picture.image.width.toFloat(), picture.image.height.toFloat())
        canvas.save()
        canvas.translate(origin.x, origin.y)
        canvas.rotate(Math.toDegrees(atan2(glyph.sin, glyph.cos).toDouble()).toFloat())
        canvas.skew(style.skewX, 0f)
        canvas.scale(scale * style.scaleX, scale)
        canvas.translate(picture.left.toFloat(), picture.top.toFloat())
        // Skia does cubic sampling in floats. Linear sampling has a shortcut for each CPU, and they differ by 7 levels.
        canvas.drawImageRect(picture.image, whole, whole, SamplingMode.CATMULL_ROM, paint, true)
        canvas.restore()
    }

    /** As Skia does it: a stroke around the outline, of a 24th of the size up to 9 pixels and a 32nd from 36. */
    private fun emboldened(paint: Paint): Paint {
        val largeness = ((style.size - 9) / (36 - 9)).coerceIn(0f, 1f)
        val extra = style.size * ((1 - largeness) / 24 + largeness / 32)
        val isFilled = paint.mode == PaintMode.FILL
        return paint.makeClone().apply {
            if (isFilled) mode = PaintMode.STROKE_AND_FILL
            strokeWidth = if (isFilled) extra else strokeWidth + extra
        }
    }

    private fun originOf(glyph: PlacedGlyph) = Offset(
        Grid.position(glyph.x, style.size),
        Grid.position(glyph.y, style.size),
    )

    private companion object {
        const val SHARP_SHADOW = "The shadow of a colour glyph is drawn without its blur."

        const val OPAQUE = 0xFF shl 24

        /** Keeps colour glyphs sharp in a scaled layer. */
        const val OVERSAMPLING = 2f
    }
}
