package dev.composeproof.core.components

import androidx.compose.ui.layout.LayoutInfo
import androidx.compose.ui.platform.InspectableValue

/** What these report is mostly defaults, or a note for other tools. */
private val WITHOUT_ARGUMENTS = setOf("graphicsLayer", "semantics", "minimumInteractiveComponentSize")

/** Gives each modifier that names itself, with the arguments that are plain values, as in `padding(16.dp)`. */
internal fun modifiersOf(layout: LayoutInfo): List<String> = layout.getModifierInfo().mapNotNull { info ->
    (info.modifier as? InspectableValue)?.let { runCatching { describe(it) }.getOrNull() }
}

private fun describe(modifier: InspectableValue): String? {
    // One that gives itself no name has that of its class, and is a library's inner working.
    val name = modifier.nameFallback?.takeIf { it.first().isLowerCase() } ?: return null
    if (name in WITHOUT_ARGUMENTS) return "$name()"
    val named = modifier.inspectableElements.mapNotNull { (key, value) -> plain(value)?.let { "$key=$it" } }
    return "$name(${plain(modifier.valueOverride) ?: named.joinToString(", ")})"
}
