package dev.composeproof.core.components

import androidx.compose.runtime.Composable
import androidx.compose.runtime.InternalComposeApi
import androidx.compose.runtime.currentComposer
import androidx.compose.runtime.tooling.CompositionData
import androidx.compose.runtime.tooling.CompositionGroup
import androidx.compose.ui.layout.LayoutInfo
import androidx.compose.ui.layout.boundsInWindow
import androidx.compose.ui.platform.isDebugInspectorInfoEnabled
import androidx.compose.ui.semantics.SemanticsProperties
import dev.composeproof.agent.hooks.Tooling
import dev.composeproof.core.Pixels
import dev.composeproof.core.generated.Bounds
import dev.composeproof.core.generated.ComposableCall
import dev.composeproof.core.inspect.Placement
import dev.composeproof.core.inspect.SemanticsWindow
import dev.composeproof.core.inspect.area
import dev.composeproof.core.inspect.union

/** Reads which composables a preview has called, from where, and what room each takes up. */
internal class CallReader(private val parameters: ParameterReader?) : AutoCloseable {
    private var composition: CompositionData? = null
    private val wereModifiersNamed = isDebugInspectorInfoEnabled

    /** Compose keeps source information only when it is asked to before it composes. */
    @OptIn(InternalComposeApi::class)
    @Composable
    fun Watch(content: @Composable () -> Unit) {
        currentComposer.collectParameterInformation()
        // Many modifiers tell their names only when this is on as they are made.
        isDebugInspectorInfoEnabled = true
        Tooling.setReadingCalls(!wereModifiersNamed)
        composition = currentComposer.compositionData
        content()
    }

    fun read(windows: List<SemanticsWindow>, shot: Pixels): List<ComposableCall> {
        val walk = GroupWalk(windows, Bounds(0, 0, shot.width, shot.height), parameters)
        return walk.contentOf(checkNotNull(composition)).calls
    }

    override fun close() {
        isDebugInspectorInfoEnabled = wereModifiersNamed
        Tooling.setReadingCalls(false)
    }
}

private class PlacedLayout(val info: LayoutInfo, val bounds: Bounds, val window: Int)

/** The outermost calls and layouts in a group. */
private class Content(val calls: List<ComposableCall>, val layouts: List<PlacedLayout>)

private fun List<Content>.joined() = Content(flatMap { it.calls }, flatMap { it.layouts })

private class GroupWalk(
    private val windows: List<SemanticsWindow>,
    private val image: Bounds,
    private val parameters: ParameterReader?,
) {
    private val roots = windows.map { it.owner.unmergedRootSemanticsNode.layoutInfo }

    /** On Desktop these fill the screen, whatever the size of the popup in them. */
    private val popupFrames = windows.flatMap { it.owner.unmergedRootSemanticsNode.children }
        .filter { SemanticsProperties.IsPopup in it.config }
        .flatMap { lineageOf(it.layoutInfo) }
        .toSet()

    fun contentOf(composition: CompositionData): Content =
        composition.compositionGroups.map { contentOf(it, null) }.joined()

    private fun contentOf(group: CompositionGroup, parent: SourceInfo?): Content {
        val info = SourceInfo(group.sourceInfo, parent)
        val site = if (info.isCall) parent?.nextSite() else null
        val inner = (group.compositionGroups.map { contentOf(it, info) } + inSubcompositions(group)).joined()
        val layouts = (group.node as? LayoutInfo)?.let(::placed)?.let(::listOf) ?: inner.layouts
        val name = info.name
        if (name == null || layouts.isEmpty()) return Content(inner.calls, layouts)

        // A call that opens a dialog is measured where it stands, if it takes up room there.
        val window = layouts.minOf { it.window }
        val own = outermost(layouts.filter { it.window == window })
        val modifiers = own.singleOrNull()?.info?.let(::modifiersOf).orEmpty()
        val bounds = own.map { it.bounds }.reduce(Bounds::union)
        val passed = parameters?.parametersOf(group, name).orEmpty()
        return Content(listOf(ComposableCall(name, site, bounds, window, modifiers, passed, inner.calls)), layouts)
    }

    /** A lazy list composes its items in the order that they come into sight, so they are sorted by their place. */
    private fun inSubcompositions(group: CompositionGroup): List<Content> = subcompositionsOf(group)
        .map(::contentOf)
        .filter { it.layouts.isNotEmpty() }
        .sortedWith(compareBy({ it.layouts.first().bounds.y }, { it.layouts.first().bounds.x }))

    /** The layouts of a subcomposition are found beside the one that holds them. */
    private fun outermost(layouts: List<PlacedLayout>): List<PlacedLayout> {
        val all = layouts.map { it.info }.toSet()
        return layouts.filter { layout -> lineageOf(layout.info).drop(1).none { it in all } }
    }

    /** Null for a layout that does not show. */
    private fun placed(layout: LayoutInfo): PlacedLayout? {
        if (layout in popupFrames) return null
        val lineage = lineageOf(layout).toList()
        if (!lineage.all { it.isAttached && it.isPlaced && !it.isDeactivated }) return null
        val index = roots.indexOf(lineage.last())
        val window = windows.getOrNull(index) ?: return null
        val coordinates = layout.getModifierInfo().firstOrNull()?.coordinates ?: layout.coordinates
        val bounds = Placement(window.left, window.top, image).visible(coordinates.boundsInWindow())
        return PlacedLayout(layout, bounds, index).takeIf { bounds.area > 0 }
    }

    private fun lineageOf(layout: LayoutInfo) = generateSequence(layout) { it.parentInfo }
}
