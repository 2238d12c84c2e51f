package dev.composeproof.core.components

import androidx.compose.ui.graphics.Color
import androidx.compose.ui.graphics.toArgb
import androidx.compose.ui.text.AnnotatedString
import androidx.compose.ui.unit.Dp
import androidx.compose.ui.unit.TextUnit

private const val MAX_TEXT_LENGTH = 60

/** Writes a value much as Kotlin code would. Null for any other object, whose `toString` could do anything. */
internal fun plain(value: Any?): String? = when (value) {
    is Dp -> value.value.takeIf(Float::isFinite)?.let { "${plain(it)}.dp" }
    is TextUnit -> if (value.isSp) "${plain(value.value)}.sp" else null
    is Color -> if (value == Color.Unspecified) null else "#%08X".format(value.toArgb())
    is Float -> "$value".removeSuffix(".0")
    is Int, is Long, is Double, is Boolean -> "$value"
    is Enum<*> -> value.name
    is AnnotatedString -> plain(value.text)
    is String -> "\"${shortened(value).replace("\n", "\\n")}\""
    else -> null
}

private fun shortened(text: String): String = if (text.length >
    MAX_TEXT_LENGTH
) {
    text.take(MAX_TEXT_LENGTH) + "…"
} else {
    text
}
