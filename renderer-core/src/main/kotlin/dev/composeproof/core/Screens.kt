package dev.composeproof.core

import dev.composeproof.core.generated.Screen

private const val BASELINE_DPI = 160f
private const val UI_MODE_NIGHT_MASK = 0x30
private const val UI_MODE_NIGHT_YES = 0x20

val Screen.density: Float
    get() = dpi / BASELINE_DPI

val Screen.isDark: Boolean
    get() = uiMode and UI_MODE_NIGHT_MASK == UI_MODE_NIGHT_YES
