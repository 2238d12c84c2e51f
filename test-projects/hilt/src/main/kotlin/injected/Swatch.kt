package injected

import androidx.compose.foundation.background
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.size
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.unit.dp
import javax.inject.Inject

class Palette @Inject constructor() {
    fun accent() = Color.Green
}

/** It is black unless both what Dagger generated and what Hilt rewrote are there. */
@Preview
@Composable
fun Swatch() {
    val palette = Class.forName("injected.Palette_Factory").getMethod("newInstance").invoke(null) as Palette
    Box(Modifier.size(20.dp).background(if (isRewritten()) palette.accent() else Color.Black))
}
