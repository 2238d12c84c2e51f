package shop.app

import androidx.compose.runtime.Composable
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.tooling.preview.Preview
import shop.library.Swatch

@Preview
@Composable
fun DebugOnly() = Swatch(Color.Magenta)
