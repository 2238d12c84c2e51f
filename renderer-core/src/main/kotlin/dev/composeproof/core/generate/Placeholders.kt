package dev.composeproof.core.generate

import androidx.compose.foundation.interaction.MutableInteractionSource
import androidx.compose.foundation.layout.PaddingValues
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.geometry.Size
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.graphics.RectangleShape
import androidx.compose.ui.graphics.SolidColor
import androidx.compose.ui.graphics.vector.ImageVector
import androidx.compose.ui.graphics.vector.addPathNodes
import androidx.compose.ui.layout.ContentScale
import androidx.compose.ui.text.TextStyle
import androidx.compose.ui.text.font.FontWeight
import androidx.compose.ui.unit.Dp
import androidx.compose.ui.unit.DpSize
import androidx.compose.ui.unit.IntSize

private const val SIDE = 48f
private const val ICON_SIDE = 24f
private const val DIAMOND = "M12 2 22 12 12 22 2 12z"

/** The values are lambdas, so that a project without Compose Foundation never loads its classes. */
private val PLACEHOLDERS: Map<String, () -> Any> = mapOf(
    "kotlin.Unit" to {},
    "androidx.compose.foundation.interaction.MutableInteractionSource" to { MutableInteractionSource() },
    "androidx.compose.foundation.layout.PaddingValues" to { PaddingValues(Dp(0f)) },
    "androidx.compose.ui.Alignment" to { Alignment.Center },
    "androidx.compose.ui.Modifier" to { Modifier },
    "androidx.compose.ui.geometry.Size" to { Size(SIDE, SIDE) },
    "androidx.compose.ui.graphics.Shape" to { RectangleShape },
    "androidx.compose.ui.graphics.vector.ImageVector" to { placeholderIcon() },
    "androidx.compose.ui.layout.ContentScale" to { ContentScale.Fit },
    "androidx.compose.ui.text.TextStyle" to { TextStyle.Default },
    "androidx.compose.ui.text.font.FontWeight" to { FontWeight.Normal },
    "androidx.compose.ui.unit.DpSize" to { DpSize(Dp(SIDE), Dp(SIDE)) },
    "androidx.compose.ui.unit.IntSize" to { IntSize(SIDE.toInt(), SIDE.toInt()) },
)

/** Returns a factory for a neutral value, if [type] only styles a composable and holds none of its data. */
internal fun placeholderFor(type: ValueType): (() -> Any)? = PLACEHOLDERS[type.className]

private fun placeholderIcon(): ImageVector =
    ImageVector.Builder("Placeholder", Dp(ICON_SIDE), Dp(ICON_SIDE), ICON_SIDE, ICON_SIDE)
        .addPath(addPathNodes(DIAMOND), fill = SolidColor(Color.Black))
        .build()
