package tokens

import androidx.compose.foundation.background
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.size
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.unit.dp
import plain.brandColor

@Composable
fun Swatch(color: Color) = Box(Modifier.size(20.dp).background(color))

@Preview
@Composable
fun BrandSwatch() = Swatch(Color(brandColor()))
