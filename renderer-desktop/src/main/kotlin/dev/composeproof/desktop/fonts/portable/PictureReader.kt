package dev.composeproof.desktop.fonts.portable

import java.nio.ByteBuffer
import java.nio.ByteOrder

/**
 * Reads the glyphs from a serialised `SkPicture` whose paints are blank. The format is Skia's own and may change, so
 * each section is checked, and [PortableText] tries a sample first.
 */
internal class PictureReader(bytes: ByteArray) {
    private class Face(val font: LayoutFont?, val fileBytes: Int)

    private class TextOperation(val paint: Int, val blob: Int, val x: Float, val y: Float)

    private val input = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN)
    private var faces = emptyList<Face>()

    /** The runs of each of the picture's [count] drawing operations, which have a paint each. */
    fun runsOfOperations(count: Int): List<List<GlyphRun>> {
        val runs = MutableList(count) { emptyList<GlyphRun>() }
        if (count == 0) return runs
        input.position(HEADER_BYTES)
        val texts = readOperations()
        if (texts.isEmpty()) return runs
        skip(section("fact"))
        faces = List(section("tpfc")) { readFace() }
        section("aray")
        check(section("pnt ") == count) { "its paints are not one for each operation" }
        skip(count * BLANK_PAINT_BYTES)
        // Only the paths of dotted and wavy lines can lie between.
        while (input.getInt(input.position()) != tagOf("blob")) skip(4)
        val blobs = List(section("blob")) { input.position().also { readBlob(0f, 0f) } }
        for (text in texts) {
            input.position(blobs[text.blob - 1])
            runs[text.paint - 1] = readBlob(text.x, text.y)
        }
        return runs
    }

    private fun readOperations(): List<TextOperation> = buildList {
        val end = section("read") + input.position()
        while (input.position() < end) {
            val start = input.position()
            val header = input.int
            if (header ushr 24 == DRAW_TEXT_BLOB) add(TextOperation(input.int, input.int, input.float, input.float))
            val bytes = header and 0xFFFFFF
            check(bytes > 0) { "an operation has no size" }
            input.position(start + bytes)
        }
    }

    /** An `SkFontDescriptor`, and then the font's file. */
    private fun readFace(): Face {
        packedInt()
        while (true) {
            when (val field = packedInt()) {
                END_OF_DESCRIPTOR -> break
                in NAME_FIELDS -> skip(packedInt())
                in STYLE_FIELDS -> skip(4)
                in NUMBER_FIELDS -> packedInt()
                VARIATIONS_FIELD -> skip(8 * packedInt())
                else -> check(field in FLAG_FIELDS) { "a font has the unknown field $field" }
            }
        }
        val length = packedInt()
        val file = input.slice(input.position(), length)
        skip(length)
        return Face(LayoutFonts.inFile(file), length)
    }

    private fun readBlob(x: Float, y: Float): List<GlyphRun> = buildList {
        skip(RECT_BYTES)
        while (true) {
            val count = input.int
            if (count == 0) break
            add(readRun(count, x, y))
        }
    }

    private fun readRun(count: Int, blobX: Float, blobY: Float): GlyphRun {
        val layout = input.int
        val hasText = layout and HAS_TEXT != 0
        if (hasText) skip(4)
        val x = blobX + input.float
        val y = blobY + input.float
        val style = readStyle()
        val ids = byteArray().let { bytes -> List(count) { bytes.char.code } }
        val places = byteArray()
        if (hasText) repeat(2) { byteArray() }
        val glyphs = when (val positioning = layout and 0xFF) {
            BY_ADVANCES -> ids.zip(offsetsOf(ids, style)) { id, offset -> PlacedGlyph(id, x + offset, y) }
            BY_X -> ids.map { PlacedGlyph(it, x + places.float, y) }
            BY_POINT -> ids.map { PlacedGlyph(it, x + places.float, y + places.float) }
            BY_TRANSFORM -> ids.map { readTurnedGlyph(it, places, x, y) }
            else -> error("a run has the unknown positioning $positioning")
        }
        return GlyphRun(style, glyphs)
    }

    private fun readTurnedGlyph(id: Int, places: ByteBuffer, x: Float, y: Float): PlacedGlyph {
        val cos = places.float
        val sin = places.float
        return PlacedGlyph(id, x + places.float, y + places.float, cos, sin)
    }

    private fun offsetsOf(ids: List<Int>, style: GlyphStyle): List<Float> {
        val advances = style.font?.outlines(ids)?.map { it.advance * style.size * style.scaleX } ?: ids.map { 0f }
        return advances.runningFold(0f, Float::plus)
    }

    /** An `SkFont`. Its first word says which fields follow. */
    private fun readStyle(): GlyphStyle {
        val bits = input.int
        val size = if (bits and SIZE_IS_BYTE != 0) (bits shr 16 and 0xFF).toFloat() else input.float
        val scaleX = if (bits and HAS_SCALE != 0) input.float else 1f
        val skewX = if (bits and HAS_SKEW != 0) input.float else 0f
        val face = if (bits and HAS_TYPEFACE != 0) faces.getOrNull(input.int - 1) else null
        return GlyphStyle(face?.font, face?.fileBytes ?: 0, size, scaleX, skewX, bits and EMBOLDEN != 0)
    }

    private fun byteArray(): ByteBuffer {
        val length = input.int
        return input.slice(input.position(), length).order(ByteOrder.LITTLE_ENDIAN).also { skip((length + 3) / 4 * 4) }
    }

    /** Returns the section's size or count. */
    private fun section(name: String): Int {
        check(input.int == tagOf(name)) { "its section '$name' is not in its place" }
        return input.int
    }

    private fun packedInt(): Int = when (val first = input.get().toUByte().toInt()) {
        0xFE -> input.char.code
        0xFF -> input.int
        else -> first
    }

    private fun skip(bytes: Int) {
        input.position(input.position() + bytes)
    }

    private companion object {
        const val HEADER_BYTES = 29
        const val BLANK_PAINT_BYTES = 28
        const val RECT_BYTES = 16
        const val DRAW_TEXT_BLOB = 45

        const val END_OF_DESCRIPTOR = 0xFF
        const val VARIATIONS_FIELD = 0xFA
        val NAME_FIELDS = setOf(0x01, 0x04, 0x06)
        val STYLE_FIELDS = 0x10..0x13
        val NUMBER_FIELDS = setOf(0xF8, 0xFC, 0xFD)
        val FLAG_FIELDS = setOf(0xF6, 0xF7)

        const val BY_ADVANCES = 0
        const val BY_X = 1
        const val BY_POINT = 2
        const val BY_TRANSFORM = 3
        const val HAS_TEXT = 0xFF00

        const val SIZE_IS_BYTE = 1 shl 31
        const val HAS_SCALE = 1 shl 30
        const val HAS_SKEW = 1 shl 29
        const val HAS_TYPEFACE = 1 shl 28
        const val EMBOLDEN = 1 shl 8
    }
}

internal fun tagOf(name: String): Int = name.fold(0) { tag, letter -> tag shl 8 or letter.code }
