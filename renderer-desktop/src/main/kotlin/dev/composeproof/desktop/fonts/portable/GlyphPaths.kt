package dev.composeproof.desktop.fonts.portable

import androidx.compose.ui.graphics.Path
import dev.composeproof.core.generated.GlyphOutline

/** Glyph outlines in pixels from their origins. The paths are Compose's, since Skiko's change between versions. */
internal object GlyphPaths {
    private data class Key(val style: GlyphStyle, val glyph: Int, val cos: Float, val sin: Float)

    private val shared = BoundedCache<Key, Path>(limit = 10_000)

    /** The caller must not change it. */
    fun of(style: GlyphStyle, glyph: PlacedGlyph, outline: GlyphOutline): Path =
        shared.get(Key(style, glyph.id, glyph.cos, glyph.sin)) { newPath(style, outline, it.cos, it.sin) }

    fun newPath(style: GlyphStyle, outline: GlyphOutline, cos: Float, sin: Float): Path {
        val coordinates = outline.points.chunked(2).flatMap { (emX, emY) ->
            val x = style.size * (emX * style.scaleX + emY * style.skewX)
            val y = style.size * emY
            listOf(cos * x - sin * y, sin * x + cos * y)
        }
        val next = coordinates.iterator()::next
        val path = Path()
        for (verb in outline.verbs) {
            when (verb) {
                'M' -> path.moveTo(next(), next())
                'L' -> path.lineTo(next(), next())
                'Q' -> path.quadraticTo(next(), next(), next(), next())
                'C' -> path.cubicTo(next(), next(), next(), next(), next(), next())
                else -> path.close()
            }
        }
        return path
    }
}
