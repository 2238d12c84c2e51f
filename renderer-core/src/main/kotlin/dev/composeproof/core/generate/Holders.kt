package dev.composeproof.core.generate

import androidx.compose.runtime.MutableState
import androidx.compose.runtime.mutableDoubleStateOf
import androidx.compose.runtime.mutableFloatStateOf
import androidx.compose.runtime.mutableIntStateOf
import androidx.compose.runtime.mutableLongStateOf
import androidx.compose.runtime.mutableStateOf
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.graphics.SolidColor
import androidx.compose.ui.graphics.painter.ColorPainter
import androidx.compose.ui.text.input.TextFieldValue
import kotlinx.coroutines.flow.MutableStateFlow
import kotlinx.coroutines.flow.StateFlow
import kotlinx.coroutines.flow.flowOf

private const val RUNTIME = "androidx.compose.runtime"
private const val FLOW = "kotlinx.coroutines.flow"
private const val GRAPHICS = "androidx.compose.ui.graphics"
private val COLOR = ValueType("$GRAPHICS.Color")

/**
 * Plans a library type that holds one value, such as a `State` or a `Flow`, or else a placeholder. The held value has
 * the holder's path, so `--arg` sets it directly.
 */
internal fun Planner.planHolder(site: Site): Planned? {
    val first = site.type.argument(0)
    fun holding(type: ValueType, wrap: (Any?) -> Any?) = planHeld(site, type, ::contentOf).map(wrap)
    fun holding(name: String, wrap: (Any?) -> Any?) = holding(ValueType(name), wrap)

    return when (site.type.className) {
        "$RUNTIME.State", "$RUNTIME.MutableState" -> holding(first) { mutableStateOf(it) }

        "$RUNTIME.IntState", "$RUNTIME.MutableIntState" -> holding("kotlin.Int") { mutableIntStateOf(it as Int) }

        "$RUNTIME.LongState", "$RUNTIME.MutableLongState" -> holding("kotlin.Long") { mutableLongStateOf(it as Long) }

        "$RUNTIME.FloatState", "$RUNTIME.MutableFloatState" -> holding("kotlin.Float") {
            mutableFloatStateOf(it as Float)
        }

        "$RUNTIME.DoubleState", "$RUNTIME.MutableDoubleState" -> holding("kotlin.Double") {
            mutableDoubleStateOf(it as Double)
        }

        "$FLOW.Flow" -> holding(first) { flowOf(it) }

        "$FLOW.StateFlow", "$FLOW.MutableStateFlow", "$FLOW.SharedFlow", "$FLOW.MutableSharedFlow" -> holding(first) {
            MutableStateFlow(it)
        }

        "kotlin.Lazy" -> holding(first) { lazyOf(it) }

        "kotlin.Result" -> holding(first) { Result.success(it) }

        "kotlin.Throwable" -> holding(ValueType.STRING) { Throwable(it as String) }

        "androidx.compose.ui.text.input.TextFieldValue" -> holding(ValueType.STRING) { TextFieldValue(it as String) }

        "$GRAPHICS.painter.Painter" -> holding(COLOR) { ColorPainter(it as Color) }

        "$GRAPHICS.Brush" -> holding(COLOR) { SolidColor(it as Color) }

        else -> placeholderFor(site.type)?.let { planOpaque(site, it) }
    }
}

/** Plans the value inside a holder, under the same path. [read] extracts it from a provided holder. */
internal fun Planner.planHeld(site: Site, type: ValueType, read: (Any) -> Origin? = { null }): Planned {
    // Describing a provided holder must not call a provider, or report generated content as provided.
    val origin = site.originOfPart { read(it) ?: Origin.Default }
    return plan(site.copy(type = type, origin = origin))
}

/** Reads only the holders that can be read without running the user's code. */
private fun contentOf(holder: Any): Origin? = when (holder) {
    is MutableState<*> -> Origin.Provided(holder.value)
    is StateFlow<*> -> Origin.Provided(holder.value)
    else -> null
}
