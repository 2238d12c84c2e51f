package dev.composeproof.desktop.fonts.portable

import dev.composeproof.core.PreviewRefused
import dev.composeproof.core.RenderSession
import org.jetbrains.skia.Canvas
import org.jetbrains.skia.Font
import org.jetbrains.skia.Paint
import org.jetbrains.skia.PaintFilterCanvas
import org.jetbrains.skia.PaintMode
import org.jetbrains.skia.PictureRecorder
import org.jetbrains.skia.Rect
import org.jetbrains.skia.Typeface
import org.jetbrains.skia.impl.use
import java.io.File

/** Draws text as paths. Skia has no call that gives a paragraph's glyphs, so they are read from a recording of it. */
internal object PortableText {
    private const val MAY_DIFFER = "so the image may differ on another system."
    private const val UNKNOWN_SKIKO = "The operating system drew the text, since ComposeProof cannot read this " +
        "version of Skiko's pictures, $MAY_DIFFER Update ComposeProof."
    private const val EMPTY_MEASURE = "TextBlob's tightBounds and getIntercepts find no outlines in a preview, so " +
        "what is drawn from them may be wrong. Font.measureText and Font.getPaths work."
    private const val TINY_TEXT =
        "The operating system measured text of less than 4 pixels, $MAY_DIFFER Use a larger " +
            "size, and scale the canvas less."
    private val ANYWHERE = Rect(-1e6f, -1e6f, 1e6f, 1e6f)

    /** One drawing operation. Only one that draws text has runs. */
    private class Operation(val ink: Ink, val runs: List<GlyphRun>)

    private val isInHook = ThreadLocal.withInitial { false }
    private var canReadPictures = true

    /** The typefaces of files that stay as they are. The first also shows whether this Skiko's pictures can be read. */
    fun start(files: List<File>): List<Typeface?> = checkNotNull(
        intercept {
            val fonts = LayoutFonts.ofFiles(files)
            canReadPictures = fonts.first()?.let(::readsSample) == true
            fonts.map { it?.takeIf { canReadPictures }?.newTypeface() }
        },
    )

    /** Runs a hook's [work], unless a hook has called the hooked method. Null lets Skiko do the work. */
    fun <T> intercept(work: () -> T?): T? {
        if (isInHook.get() || !canReadPictures) return null
        isInHook.set(true)
        try {
            return work()
        } finally {
            isInHook.set(false)
        }
    }

    /** Returns false if the caller is to draw the text itself. */
    fun draw(canvas: Canvas, drawText: (Canvas) -> Unit): Boolean {
        if (!canReadPictures) warn(UNKNOWN_SKIKO)
        return intercept { replay(canvas, record(drawText), drawText) } != null
    }

    fun warnOfEmptyMeasure() {
        if (canReadPictures) warn(EMPTY_MEASURE)
    }

    private fun readsSample(font: LayoutFont): Boolean = runCatching {
        val sample = Font(font.newTypeface(), 10.5f)
        val run = record { it.drawString("ab", 3f, 5f, sample, Paint()) }.single().runs.single()
        run.style.font === font && run.style.size == 10.5f && run.glyphs.size == 2 && run.glyphs[0].x == 3f
    }.getOrDefault(false)

    /** The paints are blanked, since a picture would encode their images, and its reader would need to skip them. */
    private fun record(drawText: (Canvas) -> Unit): List<Operation> = PictureRecorder().use { recorder ->
        val inks = mutableListOf<Ink>()
        filtering(recorder.beginRecording(ANYWHERE), drawText) { paint ->
            inks += Ink(paint.color, isStroked = paint.mode == PaintMode.STROKE)
            paint.reset()
            true
        }
        val bytes = recorder.finishRecordingAsPicture().use { picture -> picture.serializeToData().use { it.bytes } }
        val runs = runCatching { PictureReader(bytes).runsOfOperations(inks.size) }.getOrElse {
            throw PreviewRefused("ComposeProof cannot read where Skia placed this preview's text: $it")
        }
        inks.zip(runs, ::Operation)
    }

    /** Skia draws again, and each of its operations on text is replaced by ours, with the same paint. */
    private fun replay(canvas: Canvas, operations: List<Operation>, drawText: (Canvas) -> Unit) {
        // Made first, since an exception cannot pass through Skia's callback.
        val drawings = operations.map { operation -> operation.runs.mapNotNull { drawingOf(it, operation.ink) } }
        var next = 0
        filtering(canvas, drawText) { paint ->
            drawings[next].forEach { it.draw(canvas, paint) }
            val runs = operations[next++].runs
            runs.isEmpty() || runs.any { it.style.font == null }
        }
    }

    private fun drawingOf(run: GlyphRun, ink: Ink): RunDrawing? {
        val (font, fontBytes, size) = run.style
        if (!Grid.isExact(size)) warn(TINY_TEXT)
        if (font != null) return RunDrawing(run, font, ink)
        val reason = LayoutFonts.refusalOf(fontBytes) ?: "it is one of this machine's, or our copy of it was refused"
        warn("The operating system drew a font, since $reason, $MAY_DIFFER Load a TrueType or OpenType file instead.")
        return null
    }

    /** [filter] sees the paint of each operation, and says whether it reaches [target]. */
    private fun filtering(target: Canvas, draw: (Canvas) -> Unit, filter: (Paint) -> Boolean) {
        val canvas = object : PaintFilterCanvas(target, false) {
            override fun onFilter(paint: Paint) = filter(paint)
        }
        canvas.use(draw)
    }

    fun warn(warning: String) {
        RenderSession.current.warnings += warning
    }
}
