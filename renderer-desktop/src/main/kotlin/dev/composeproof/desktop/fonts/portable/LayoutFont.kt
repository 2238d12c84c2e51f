package dev.composeproof.desktop.fonts.portable

import dev.composeproof.core.generated.GlyphOutline
import dev.composeproof.core.generated.OutlinesQuestion
import dev.composeproof.core.generated.PictureQuestion
import dev.composeproof.core.generated.Question
import dev.composeproof.core.worker.Engine
import org.jetbrains.skia.Data
import org.jetbrains.skia.FontMgr
import org.jetbrains.skia.Image
import org.jetbrains.skia.Typeface
import java.util.Base64

/** A colour glyph, in pixels from its origin. */
internal class GlyphPicture(val image: Image, val left: Int, val top: Int)

/** One font with fixed variations: what Skia lays text out with, and its glyphs as the engine reads them. */
internal class LayoutFont(val id: Int, file: ByteArray) {
    private val data = Data.makeFromBytes(file)
    private val outlines = HashMap<Int, GlyphOutline>()
    private val pictures = BoundedCache<PictureQuestion, GlyphPicture>(limit = 500)

    /** A new one each time, since its owner may close it. Call it inside a hook. */
    fun newTypeface(): Typeface? = FontMgr.default.makeFromData(data, 0)

    @Synchronized
    fun outlines(glyphs: List<Int>): List<GlyphOutline> {
        val unknown = glyphs.filterNot(outlines::containsKey).distinct()
        if (unknown.isNotEmpty()) {
            val answer = Engine.ask(Question(outlines = OutlinesQuestion(id, unknown)))
            outlines += unknown.zip(checkNotNull(answer.outlines))
        }
        return glyphs.map(outlines::getValue)
    }

    fun picture(glyph: Int, pixelsPerEm: Float, textColor: Int): GlyphPicture =
        pictures.get(PictureQuestion(id, glyph, pixelsPerEm, textColor and 0xFFFFFF)) { question ->
            val answer = checkNotNull(Engine.ask(Question(picture = question)).picture)
            GlyphPicture(Image.makeFromEncoded(Base64.getDecoder().decode(answer.png)), answer.left, answer.top)
        }
}

/** A cache that starts again when it is full, since an animation can ask for any number of sizes. */
internal class BoundedCache<K, V>(private val limit: Int) {
    private val values = HashMap<K, V>()

    @Synchronized
    fun get(key: K, make: (K) -> V): V {
        if (values.size >= limit) values.clear()
        return values.getOrPut(key) { make(key) }
    }
}
