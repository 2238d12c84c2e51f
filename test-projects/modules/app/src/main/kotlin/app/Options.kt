package app

import androidx.compose.foundation.background
import androidx.compose.foundation.isSystemInDarkTheme
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.size
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.platform.LocalDensity
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.unit.dp
import androidx.compose.ui.unit.sp
import tokens.Swatch

@Preview(widthDp = 100, heightDp = 40)
@Composable
private fun Sized() = Box(Modifier.background(Color.Red))

@Preview(name = "None")
@Preview(name = "Default", showBackground = true)
@Preview(name = "Green", showBackground = true, backgroundColor = 0xFF00FF00)
@Preview(name = "Not shown", backgroundColor = 0xFF00FF00)
@Composable
fun Background() = Box(Modifier.padding(10.dp)) { Swatch(Color.Red) }

@Preview(device = "spec:width=200dp,height=200dp,dpi=320")
@Composable
fun Density() = Swatch(Color.Red)

@Preview(name = "Normal")
@Preview(name = "Double", fontScale = 2f)
@Composable
fun FontScale() = Box(Modifier.size(with(LocalDensity.current) { 8.sp.toDp() }).background(Color.Red))

@Preview(name = "Day")
@Preview(name = "Night", uiMode = 0x20)
@Composable
fun Theme() = Swatch(if (isSystemInDarkTheme()) Color.Black else Color.White)

@Preview(name = "English")
@Preview(name = "Arabic", locale = "ar")
@Composable
fun Direction() = Row {
    Swatch(Color.Red)
    Swatch(Color.Blue)
}
