package hosts

import androidx.compose.foundation.Canvas
import androidx.compose.foundation.layout.size
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.nativeCanvas
import androidx.compose.ui.unit.dp
import org.jetbrains.compose.ui.tooling.preview.Preview
import org.jetbrains.skia.Font
import org.jetbrains.skia.FontMgr
import org.jetbrains.skia.Paint
import org.jetbrains.skia.PaintMode
import org.jetbrains.skia.RSXform
import org.jetbrains.skia.TextBlob
import org.jetbrains.skia.TextBlobBuilder
import org.jetbrains.skia.TextLine

/** Each way in which Skia's own API places text, and what it reads from outlines. */
@Preview
@Composable
fun OnSkiaCanvas() = Page {
    Canvas(Modifier.size(280.dp, 120.dp)) {
        val font = Font(FontMgr.default.makeFromFile("fonts/static.otf", 0), 14.3f * density)
        val glyphs = font.getStringGlyphs("Glyphs")
        val turns = Array(glyphs.size) { RSXform.makeFromRadians(1f, it * 0.2f, it * font.size, 0f, 0f, 0f) }
        val blobs = listOf(
            TextBlobBuilder().appendRun(font, "Glyphs", 0f, 0f).build(),
            TextBlob.makeFromPosH(glyphs, font.getXPositions(glyphs), 0f, font),
            TextBlob.makeFromRSXform(glyphs, turns, font),
        )
        val paint = Paint()
        val canvas = drawContext.canvas.nativeCanvas
        canvas.translate(2f, font.spacing)
        canvas.drawString("A measured string", 0f, 0f, font, paint)
        canvas.drawRect(font.measureText("A measured string"), Paint().apply { mode = PaintMode.STROKE })
        canvas.drawTextLine(TextLine.make("A shaped line, AVATAR", font), 0f, font.spacing, paint)
        for ((index, blob) in blobs.withIndex()) {
            canvas.drawTextBlob(checkNotNull(blob), 0f, (index + 2) * font.spacing, paint)
        }
        canvas.translate(0f, 5 * font.spacing)
        canvas.drawPath(checkNotNull(font.getPath(glyphs[0])), paint)
    }
}
