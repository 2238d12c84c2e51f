package dev.composeproof.core.inspect

import androidx.compose.ui.geometry.Rect
import androidx.compose.ui.layout.ModifierInfo
import androidx.compose.ui.semantics.SemanticsNode
import androidx.compose.ui.unit.toSize
import dev.composeproof.core.generated.Bounds
import dev.composeproof.core.generated.Element

/** A semantics node as it was in one screenshot. Its [id] differs between renders, so the result leaves it out. */
internal data class NodeSnapshot(val id: Int, val element: Element, val children: List<NodeSnapshot>) {
    fun toElement(): Element = element.copy(children = children.map { it.toElement() })
}

/** [isReplaced] is true below a `clearAndSetSemantics`, where nodes are drawn but a screen reader skips them. */
internal fun snapshotOf(node: SemanticsNode, placement: Placement, isReplaced: Boolean = false): NodeSnapshot {
    val properties = NodeProperties(node.config)
    val modifiers = node.layoutInfo.getModifierInfo()
    val bounds = placement.visible(node.boundsInWindow)
    val whole = placement.whole(Rect(node.positionInWindow, node.size.toSize()))
    val states = properties.states + listOfNotNull(
        "hidden".takeIf { isReplaced },
        "scrollsHorizontally".takeIf { modifiers.any { it.isNamed("Marquee") } },
    )
    val element = Element(
        bounds = bounds,
        fullBounds = whole.takeIf { it.area > bounds.area },
        touchBounds = reservedTouchBounds(modifiers, placement),
        text = properties.text,
        label = properties.label,
        role = properties.role,
        testTag = properties.testTag,
        value = properties.value,
        states = states.distinct().ifEmpty { null },
        actions = properties.actions.ifEmpty { null },
        merges = true.takeIf { node.config.isMergingSemanticsOfDescendants },
        textLayout = TextLayoutReader.of(node, placement)?.run { if (properties.isEditable) ofField() else ofText() },
        children = emptyList(),
    )
    // A lazy list also keeps the items that it has prefetched or will reuse.
    val children = node.children.filter { it.layoutInfo.run { isAttached && isPlaced && !isDeactivated } }
    val areChildrenReplaced = isReplaced || node.config.isClearingSemantics
    return NodeSnapshot(node.id, element, children.map { snapshotOf(it, placement, areChildrenReplaced) })
}

/** The space that Material reserves as a touch target. An outer modifier such as `size(24.dp)` can shrink it. */
private fun reservedTouchBounds(modifiers: List<ModifierInfo>, placement: Placement): Bounds? {
    val outer = modifiers.take(modifiers.indexOfFirst { it.isNamed("MinimumInteractive") } + 1)
    return outer.map { placement.whole(it.coordinates.wholeInWindow) }.reduceOrNull(Bounds::intersect)
}

/** Matches by class name, since Material is optional and these classes are internal. */
private fun ModifierInfo.isNamed(part: String): Boolean =
    modifier.javaClass.name.let { it.startsWith("androidx.compose.") && part in it }
