package shop.app

import androidx.compose.foundation.background
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.fillMaxSize
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.size
import androidx.compose.foundation.layout.systemBarsPadding
import androidx.compose.material3.AlertDialog
import androidx.compose.material3.Text
import androidx.compose.material3.TextButton
import androidx.compose.runtime.Composable
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.draw.shadow
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.unit.dp
import shop.library.Swatch

@Preview(showBackground = true, backgroundColor = 0xFFFFFFFF)
@Composable
fun Shadow() = Box(Modifier.padding(20.dp).shadow(8.dp).size(60.dp).background(Color.White))

@Preview(showSystemUi = true, device = "spec:width=320dp,height=480dp,dpi=160")
@Composable
fun SystemUi() = Box(Modifier.fillMaxSize().systemBarsPadding().background(Color.Green))

@Preview(showSystemUi = true, device = "id:wearos_small_round")
@Composable
fun Round() = Box(Modifier.fillMaxSize().background(Color.Blue), Alignment.Center) {
    Text("10:09", color = Color.White)
}

@Preview(wallpaper = 1)
@Composable
fun Wallpaper() = Swatch(Color.Red)

@Preview(widthDp = 320, heightDp = 320, showBackground = true)
@Composable
fun Confirm() = AlertDialog(
    onDismissRequest = {},
    confirmButton = { TextButton({}) { Text("Delete") } },
    title = { Text("Delete the order?") },
)
