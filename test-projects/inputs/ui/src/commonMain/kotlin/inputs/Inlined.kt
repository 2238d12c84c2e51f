package inputs

import androidx.compose.ui.graphics.Color

@Suppress("NOTHING_TO_INLINE")
inline fun inlinedColor() = GREEN
