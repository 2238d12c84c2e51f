package dev.composeproof.core

import androidx.compose.runtime.Composable
import androidx.compose.runtime.CompositionLocalProvider
import androidx.compose.ui.Modifier
import androidx.compose.ui.draw.clipToBounds
import androidx.compose.ui.layout.Layout
import androidx.compose.ui.layout.layout
import androidx.compose.ui.layout.onSizeChanged
import androidx.compose.ui.platform.AccessibilityManager
import androidx.compose.ui.platform.LocalAccessibilityManager
import androidx.compose.ui.platform.LocalInspectionMode
import androidx.compose.ui.unit.Constraints
import androidx.compose.ui.unit.IntSize
import dev.composeproof.core.capture.SemanticsProbe
import dev.composeproof.core.generated.Screen
import dev.composeproof.core.pseudo.WithPseudoStrings

/** Provides the composition locals that every preview gets, on both platforms. */
@Composable
fun PreviewLocals(inspectionMode: Boolean, content: @Composable () -> Unit) {
    CompositionLocalProvider(
        LocalInspectionMode provides inspectionMode,
        LocalAccessibilityManager provides NoTimeouts,
        content = content,
    )
}

/** Lays [content] out as Android Studio does. A given size is forced on it, and an axis with no size wraps it. */
class PreviewFrame(private val screen: Screen, private val content: @Composable () -> Unit) {
    /** The preview's size in the latest layout pass. */
    var size = IntSize.Zero
        private set

    @Composable
    fun Show(background: Modifier = Modifier) {
        val localized = @Composable { WithPseudoStrings(screen.locale, content) }
        val modifier = TopLeftCorner.then(SemanticsProbe).onSizeChanged { size = it }.clipToBounds().then(background)
        Layout(localized, modifier) { measurables, _ ->
            val constraints = Constraints(
                minWidth = if (screen.wrapWidth) 0 else screen.width,
                maxWidth = screen.width,
                minHeight = if (screen.wrapHeight) 0 else screen.height,
                maxHeight = screen.height,
            )
            val children = measurables.map { it.measure(constraints) }
            val width = children.maxOfOrNull { it.width } ?: constraints.minWidth
            val height = children.maxOfOrNull { it.height } ?: constraints.minHeight
            layout(width, height) { children.forEach { it.placeRelative(0, 0) } }
        }
    }
}

/** Places the preview in the top left corner in both layout directions, because the image is cropped from there. */
private val TopLeftCorner = Modifier.layout { measurable, constraints ->
    val frame = measurable.measure(Constraints())
    layout(constraints.maxWidth, constraints.maxHeight) { frame.place(0, 0) }
}

/** Turns off UI timeouts. A snackbar would otherwise disappear while we wait for the UI to settle. */
private object NoTimeouts : AccessibilityManager {
    override fun calculateRecommendedTimeoutMillis(
        originalTimeoutMillis: Long,
        containsIcons: Boolean,
        containsText: Boolean,
        containsControls: Boolean,
    ): Long = Long.MAX_VALUE
}
