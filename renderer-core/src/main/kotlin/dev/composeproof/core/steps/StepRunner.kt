package dev.composeproof.core.steps

import androidx.compose.ui.semantics.SemanticsActions
import androidx.compose.ui.semantics.SemanticsNode
import androidx.compose.ui.semantics.SemanticsProperties
import androidx.compose.ui.semantics.getOrNull
import androidx.compose.ui.text.AnnotatedString
import androidx.compose.ui.unit.IntSize
import dev.composeproof.core.generated.Step
import dev.composeproof.core.time.FRAME_MILLIS
import dev.composeproof.core.time.Timeline

/** The step as users write it. */
internal val Step.written: String
    get() = listOfNotNull(action, listOfNotNull(target, value).joinToString("=").ifEmpty { null }).joinToString(":")

internal val Step.isExpectation: Boolean
    get() = action == "expect" || action == "expectNo"

/** Takes steps on a stage that has settled. [imageSize] gives the size of the preview's image. */
internal class StepRunner(
    private val input: Input,
    private val timeline: Timeline,
    private val warnings: MutableSet<String>,
    private val imageSize: () -> IntSize,
) {
    private val gestures = Gestures(input, timeline)

    fun take(step: Step) {
        val name = step.target.orEmpty()
        when (step.action) {
            "click" -> gestures.tap(aimAt(step))
            "longClick" -> gestures.longTap(aimAt(step))
            "press" -> gestures.press(aimAt(step))
            "hover" -> input.hover(targets().one(name).center, timeline.nowMillis)
            "focus" -> focus(name)
            "type" -> type(name, step.value.orEmpty())
            "scrollTo" -> ScrollSearch(input, timeline).scrollTo(name)
            "swipeLeft" -> swipe(step, -1, 0)
            "swipeRight" -> swipe(step, 1, 0)
            "swipeUp" -> swipe(step, 0, -1)
            "swipeDown" -> swipe(step, 0, 1)
            "key" -> input.key(KeyName.entries.first { it.written == step.value })
            "back" -> input.back()
            "wait" -> timeline.advanceBy(checkNotNull(step.value).toLong())
            "expect" -> targets().run { if (visible(name).isEmpty()) throw StepFailed(whyAbsent(name)) }
            "expectNo" -> if (targets().visible(name).isNotEmpty()) throw StepFailed("\"$name\" is there.")
            else -> error("There is no step ${step.action}.")
        }
    }

    private fun targets() = Targets(input.windows())

    /** The touch is sent in any case, since a person's would be too. */
    private fun aimAt(step: Step): Point {
        val target = targets().one(step.target.orEmpty())
        if (SemanticsProperties.Disabled in target.control.config) {
            warnings += "The step ${step.written} was aimed at something that is disabled."
        }
        return target.center
    }

    private fun swipe(step: Step, rightwards: Int, downwards: Int) {
        val from = aimAt(step)
        val (width, height) = imageSize()
        val to = Point(from.x + rightwards * width * SWIPE_SHARE, from.y + downwards * height * SWIPE_SHARE)
        gestures.swipe(from, to)
    }

    private fun focus(name: String) {
        input.useKeyboard()
        timeline.advanceBy(FRAME_MILLIS)
        val node = targets().one(name).nearestWith(SemanticsActions.RequestFocus)
        val hasFocus = node?.config?.get(SemanticsActions.RequestFocus)?.action?.invoke() == true
        if (!hasFocus) throw StepFailed("\"$name\" cannot take the focus.")
    }

    /** Taps the field, so that one which is covered takes nothing, and then enters text as an on-screen keyboard does. */
    private fun type(name: String, text: String) {
        val target = targets().one(name)
        val id =
            target.nearestWith(SemanticsProperties.EditableText)?.id ?: throw StepFailed("\"$name\" is no text field.")
        if (focusedField(id) == null) gestures.tap(target.center)
        timeline.advanceBy(FRAME_MILLIS)
        val field = focusedField(id) ?: throw StepFailed("\"$name\" did not take the focus. It is covered or disabled.")
        val end = field.config[SemanticsProperties.EditableText].length
        field.config.getOrNull(SemanticsActions.SetSelection)?.action?.invoke(end, end, false)

        for (codePoint in text.codePoints().toArray()) {
            timeline.advanceBy(FRAME_MILLIS)
            // A field for one digit of a code hands the focus on to the next.
            val insert = focusedField()?.config?.getOrNull(SemanticsActions.InsertTextAtCursor)?.action
            val isTaken = insert?.invoke(AnnotatedString(Character.toString(codePoint))) == true
            if (!isTaken) throw StepFailed("\"$name\" takes no text. It is read-only, or has lost the focus.")
        }
    }

    private fun focusedField(id: Int? = null): SemanticsNode? = targets().all.map { it.node }.findLast {
        val isFocused = it.config.getOrNull(SemanticsProperties.Focused) == true
        isFocused && SemanticsProperties.EditableText in it.config && (id == null || it.id == id)
    }

    private companion object {
        /** Of the image's width or height. It is over the half that pagers and dismissible rows ask for. */
        const val SWIPE_SHARE = 0.6f
    }
}
