package dev.composeproof.core.inspect

import dev.composeproof.core.generated.Bounds
import dev.composeproof.core.generated.Element

/**
 * Joins the semantics trees of a long capture's screenshots, in the same way as their pixels are joined. [seam] is the
 * row of the screen, or the column if [horizontal], at which new content is inserted.
 */
internal class SemanticsStitcher(private val seam: Int, private val horizontal: Boolean) {
    fun join(earlier: List<NodeSnapshot>, later: List<NodeSnapshot>): List<NodeSnapshot> {
        val joined = earlier.associateByTo(LinkedHashMap()) { it.id }
        for (node in later) {
            joined.merge(node.id, node) { first, second ->
                NodeSnapshot(first.id, join(first.element, second.element), join(first.children, second.children))
            }
        }
        return joined.values.toList()
    }

    private fun join(first: Element, second: Element): Element {
        val whole = first.fullBounds ?: first.bounds
        return when {
            // The node scrolled with the content, so each screenshot may have shown a different part of it.
            whole == (second.fullBounds ?: second.bounds) -> {
                val bounds = first.bounds.union(second.bounds)
                val text = first.textLayout?.run {
                    copy(visible = visible.union(second.textLayout?.visible ?: visible))
                }
                first.copy(bounds = bounds, fullBounds = whole.takeIf { it != bounds }, textLayout = text)
            }

            // The node is fixed to the screen. A top bar keeps its first position, and a bottom bar takes its last.
            endOf(whole) <= seam -> first

            startOf(whole) >= seam -> second

            else -> first.copy(bounds = first.bounds.union(second.bounds), fullBounds = null)
        }
    }

    private fun startOf(bounds: Bounds): Int = if (horizontal) bounds.x else bounds.y

    private fun endOf(bounds: Bounds): Int = startOf(bounds) + if (horizontal) bounds.width else bounds.height
}
