package dev.composeproof.desktop.fonts.portable

internal class GlyphRun(val style: GlyphStyle, val glyphs: List<PlacedGlyph>)

internal data class GlyphStyle(
    /** Null for a font that the operating system draws. */
    val font: LayoutFont?,
    /** The size of the font's file, by which a refused one is known again. Zero for an installed font. */
    val fontBytes: Int,
    val size: Float,
    val scaleX: Float,
    /** Synthetic italic. */
    val skewX: Float,
    val isEmboldened: Boolean,
)

/** [cos] and [sin] turn and scale a glyph around its origin, as in text along a path. */
internal class PlacedGlyph(val id: Int, val x: Float, val y: Float, val cos: Float = 1f, val sin: Float = 0f)
