package dev.composeproof.core.inspect

import androidx.compose.ui.semantics.AccessibilityAction
import androidx.compose.ui.semantics.ProgressBarRangeInfo
import androidx.compose.ui.semantics.SemanticsConfiguration
import androidx.compose.ui.state.ToggleableState
import kotlin.math.roundToInt

/** A node's semantics properties. They are read by name, since the keys differ between Compose versions. */
internal class NodeProperties(config: SemanticsConfiguration) {
    private val values: Map<String, Any?> = config.associate { (key, value) -> key.name to value }

    val isEditable: Boolean = "EditableText" in values
    val text: String? = values["EditableText"]?.toString() ?: joined("Text")
    val label: String? = joined("ContentDescription")
    val role: String? = values["Role"]?.toString()
    val testTag: String? = values["TestTag"]?.toString()
    val value: String? = values["StateDescription"]?.toString() ?: progress()

    /** Each text by which a step can name the node. */
    val names: List<String>
        get() = listOf("Text", "ContentDescription").flatMap { (values[it] as List<*>?).orEmpty() }.map { "$it" } +
            listOfNotNull(values["EditableText"]?.toString(), testTag)

    val states: List<String> = buildList {
        addAll(STATES.filterKeys { it in values }.values)
        (values["Selected"] as Boolean?)?.let { add(if (it) "selected" else "unselected") }
        (values["ToggleableState"] as ToggleableState?)?.let { add(TOGGLE_STATES.getValue(it)) }
        if (values["Focused"] == true) add("focused")
    }

    val actions: List<String> = ACTIONS.filterKeys { values[it] is AccessibilityAction<*> }.values.toList()

    private fun joined(name: String): String? = (values[name] as List<*>?)?.joinToString(", ")

    private fun progress(): String? {
        val info = values["ProgressBarRangeInfo"] as ProgressBarRangeInfo? ?: return null
        val share = (info.current - info.range.start) / (info.range.endInclusive - info.range.start)
        return if (share.isFinite()) "${(share * 100).roundToInt()}%" else "in progress"
    }

    private companion object {
        val STATES = mapOf(
            "Disabled" to "disabled",
            "EditableText" to "editable",
            "Password" to "password",
            "Error" to "error",
            "Heading" to "heading",
            "IsDialog" to "dialog",
            "IsPopup" to "popup",
            "HorizontalScrollAxisRange" to "scrollsHorizontally",
            "VerticalScrollAxisRange" to "scrollsVertically",
            "InvisibleToUser" to "hidden",
            "HideFromAccessibility" to "hidden",
        )

        val TOGGLE_STATES = mapOf(
            ToggleableState.On to "checked",
            ToggleableState.Off to "unchecked",
            ToggleableState.Indeterminate to "mixed",
        )

        /**
         * The actions that a person can perform. The others are for tools, such as the one that gives a text's layout.
         */
        val ACTIONS = mapOf(
            "OnClick" to "click",
            "OnLongClick" to "longClick",
            "SetText" to "setText",
            "SetProgress" to "setProgress",
            "Expand" to "expand",
            "Collapse" to "collapse",
            "Dismiss" to "dismiss",
        )
    }
}
