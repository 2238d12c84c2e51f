package dev.composeproof.core.inspect

import androidx.compose.ui.geometry.Rect
import androidx.compose.ui.graphics.isSpecified
import androidx.compose.ui.graphics.toArgb
import androidx.compose.ui.layout.boundsInWindow
import androidx.compose.ui.semantics.SemanticsActions
import androidx.compose.ui.semantics.SemanticsNode
import androidx.compose.ui.semantics.getOrNull
import androidx.compose.ui.text.TextLayoutInput
import androidx.compose.ui.text.TextLayoutResult
import androidx.compose.ui.text.TextMeasurer
import androidx.compose.ui.text.font.FontWeight
import androidx.compose.ui.text.resolveDefaults
import androidx.compose.ui.text.style.TextOverflow
import androidx.compose.ui.unit.Constraints
import dev.composeproof.core.generated.Bounds
import dev.composeproof.core.generated.TextLayout
import dev.composeproof.core.generated.TextRun

/** Reads how a node's text is laid out, and measures the space that all of the text would need. */
internal class TextLayoutReader private constructor(
    private val node: SemanticsNode,
    private val input: TextLayoutInput,
    private val placement: Placement,
) {
    private val coordinates = node.layoutInfo.coordinates

    fun ofText(): TextLayout {
        val whole = layOutWhole()
        val lines = 0 until whole.lineCount
        val widest = lines.maxOf { whole.getLineRight(it) - whole.getLineLeft(it) }
        val needed = place(Rect(0f, 0f, widest, whole.multiParagraph.height))
        val shownLines = lines.filter { it < input.maxLines && whole.getLineTop(it) <= coordinates.size.height }
        return TextLayout(
            box = placement.whole(coordinates.wholeInWindow),
            visible = placement.visible(coordinates.boundsInWindow()),
            neededWidth = needed.width,
            neededHeight = needed.height,
            neededLines = whole.lineCount,
            maxLines = input.maxLines.takeIf { it != Int.MAX_VALUE },
            overflow = OVERFLOWS[input.overflow] ?: "ellipsis",
            runs = shownLines.flatMap { runsOf(whole, it) },
        )
    }

    /** A text field's semantics do not say where the text is inside its decoration, so the whole field is used. */
    fun ofField(): TextLayout {
        val box = placement.visible(node.boundsInWindow)
        return TextLayout(box, box, box.width, box.height, 1, null, "visible", listOf(runAt(0, box)))
    }

    /**
     * Lays the text out again, because for a plain string Compose's result has neither the real width nor the real
     * wrapping.
     */
    private fun layOutWhole(): TextLayoutResult {
        val width = coordinates.size.width
        return TextMeasurer(input.fontFamilyResolver, input.density, input.layoutDirection, 0).measure(
            text = input.text,
            // A style that names no font family would get no fallback fonts on Desktop.
            style = resolveDefaults(input.style, input.layoutDirection),
            softWrap = input.softWrap,
            placeholders = input.placeholders,
            constraints = Constraints(minWidth = width, maxWidth = width),
        )
    }

    private fun runsOf(layout: TextLayoutResult, line: Int): List<TextRun> {
        val start = layout.getLineStart(line)
        val end = layout.getLineEnd(line, visibleEnd = true)
        val spanEdges = input.text.spanStyles.flatMap { listOf(it.start, it.end) }.filter { it in start + 1 until end }
        return (listOf(start) + spanEdges.toSortedSet() + end).zipWithNext()
            .filter { (from, to) -> (from until to).any { !input.text[it].isWhitespace() } }
            .map { (from, to) ->
                val letters = if (spanEdges.isEmpty()) emptyList() else (from until to).map(layout::getBoundingBox)
                val left = letters.minOfOrNull { it.left } ?: layout.getLineLeft(line)
                val right = letters.maxOfOrNull { it.right } ?: layout.getLineRight(line)
                runAt(from, place(Rect(left, layout.getLineTop(line), right, layout.getLineBottom(line))))
            }
    }

    private fun runAt(offset: Int, bounds: Bounds): TextRun {
        val base = resolveDefaults(input.style, input.layoutDirection).toSpanStyle()
        val spans = input.text.spanStyles.filter { offset in it.start until it.end }
        val style = spans.fold(base) { outer, span -> outer.merge(span.item) }
        val fontSize = with(input.density) {
            if (style.fontSize.isEm) style.fontSize.value * base.fontSize.toPx() else style.fontSize.toPx()
        }
        val color = if (style.color.isSpecified) style.color.toArgb().toUInt().toLong() else null
        return TextRun(bounds, fontSize, bold = (style.fontWeight ?: FontWeight.Normal) >= FontWeight.Bold, color)
    }

    private fun place(local: Rect): Bounds = placement.whole(coordinates.inWindow(local))

    companion object {
        private val OVERFLOWS = mapOf(TextOverflow.Clip to "clip", TextOverflow.Visible to "visible")

        fun of(node: SemanticsNode, placement: Placement): TextLayoutReader? {
            val results = mutableListOf<TextLayoutResult>()
            node.config.getOrNull(SemanticsActions.GetTextLayoutResult)?.action?.invoke(results)
            return results.firstOrNull()?.let { TextLayoutReader(node, it.layoutInput, placement) }
        }
    }
}
