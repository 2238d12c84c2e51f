package dev.composeproof.core.steps

import androidx.compose.ui.semantics.SemanticsNode
import androidx.compose.ui.semantics.SemanticsPropertyKey
import dev.composeproof.core.inspect.NodeProperties
import dev.composeproof.core.inspect.SemanticsWindow
import kotlin.math.roundToInt

/** Thrown when a step cannot be taken. [message] ends the sentence "Step 2, click:Save, failed: …". */
class StepFailed(override val message: String) : RuntimeException(message)

/** An element that a step can name. */
internal class Target(val node: SemanticsNode, val window: SemanticsWindow) {
    val names: List<String> = NodeProperties(node.config).names.map(String::trim).filter(String::isNotEmpty)

    val isVisible: Boolean
        get() = !node.boundsInWindow.isEmpty

    val center: Point
        get() = node.boundsInWindow.center.let { Point(window.left + it.x, window.top + it.y) }

    /** The element itself, and then those around it. */
    val lineage: Sequence<SemanticsNode>
        get() = generateSequence(node) { it.parent }

    /** An icon and its label may have one name. They are one target, since they are one control. */
    val control: SemanticsNode
        get() = lineage.find { it.config.isMergingSemanticsOfDescendants } ?: node

    fun nearestWith(key: SemanticsPropertyKey<*>): SemanticsNode? = lineage.find { key in it.config }
}

/** The elements of all windows, as they are now. */
internal class Targets(windows: List<SemanticsWindow>) {
    val all: List<Target> = windows.flatMap { window ->
        placedIn(window.owner.unmergedRootSemanticsNode).map { Target(it, window) }
    }

    /** Those of that name that show, in the front window that has any. `Add#2` is the second of several. */
    fun visible(name: String): List<Target> = among(all.filter { it.isVisible }, name)

    /** Also those that are clipped or scrolled away. */
    fun laidOut(name: String): List<Target> = among(all, name)

    fun one(name: String, found: List<Target> = visible(name)): Target {
        if (found.size == 1) return found.single()
        if (found.isEmpty()) throw StepFailed(whyAbsent(name))
        val places = found.take(MAX_LISTED).mapIndexed { index, it ->
            "$name#${index + 1} at ${it.center.x.roundToInt()},${it.center.y.roundToInt()}"
        }
        throw StepFailed("${found.size} elements are named \"$name\". Choose one: ${places.joinToString(", ")}.")
    }

    fun whyAbsent(name: String): String {
        if (laidOut(name).isNotEmpty()) return "\"$name\" is out of sight. Put scrollTo:$name before it."
        val nearest = all.filter { it.isVisible }.flatMap { it.names }.distinct().sortedBy { remoteness(name, it) }
        val listed = nearest.take(MAX_LISTED).joinToString(", ") { "\"${it.take(MAX_NAME_LENGTH)}\"" }
        val advice = if (nearest.isEmpty()) "Nothing here has one." else "The nearest are $listed."
        return "no text, content description or test tag is \"$name\". $advice"
    }

    private fun among(targets: List<Target>, name: String): List<Target> {
        val named = targets.filter { name.trim() in it.names }
        if (named.isNotEmpty()) return named.filter { it.window === named.last().window }.distinctBy { it.control.id }
        val (plain, number) = NUMBERED.matchEntire(name)?.destructured ?: return emptyList()
        return listOfNotNull(among(targets, plain).getOrNull(number.toInt() - 1))
    }

    /** A lazy list also keeps the items that it has prefetched or will reuse. */
    private fun placedIn(node: SemanticsNode): List<SemanticsNode> = listOf(node) +
        node.children.filter { it.layoutInfo.run { isAttached && isPlaced && !isDeactivated } }.flatMap(::placedIn)

    private companion object {
        const val MAX_LISTED = 6
        const val MAX_NAME_LENGTH = 80
        val NUMBERED = Regex("(.+)#(\\d{1,4})", RegexOption.DOT_MATCHES_ALL)
    }
}

/** 0 if [name] has [wanted] in it, and else the share of the letters that must be edited. */
internal fun remoteness(wanted: String, name: String): Double {
    val (one, other) = listOf(wanted, name).map { it.lowercase().take(MAX_COMPARED_LENGTH) }
    if (one in other) return 0.0
    var row = IntArray(other.length + 1) { it }
    for ((index, letter) in one.withIndex()) {
        val next = IntArray(row.size).also { it[0] = index + 1 }
        for (at in other.indices) {
            next[at + 1] = minOf(next[at] + 1, row[at + 1] + 1, row[at] + if (letter == other[at]) 0 else 1)
        }
        row = next
    }
    return row.last().toDouble() / maxOf(one.length, other.length)
}

private const val MAX_COMPARED_LENGTH = 200
