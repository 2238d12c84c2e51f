package desktop

import androidx.compose.foundation.background
import androidx.compose.foundation.clickable
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.size
import androidx.compose.foundation.layout.width
import androidx.compose.foundation.text.BasicText
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.platform.LocalInspectionMode
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.unit.dp

@Composable
fun Frame(content: @Composable () -> Unit) = Box(Modifier.background(Color(0xFF90CAF9)).padding(2.dp)) { content() }

@Composable
fun Greeting(name: String) = BasicText("Hello ${name.first()}", Modifier.width(60.dp))

@Preview
@Composable
fun Applied() = BasicText("${System.getProperty("released.word")} ${LocalInspectionMode.current}")

@Preview
@Composable
fun Swatch() = Box(Modifier.size(20.dp).background(Color.Red))

@Preview
@Composable
fun Button() = Box(Modifier.size(10.dp).background(Color.Blue).clickable {})

@Preview
@Composable
fun Fragile() {
    println("Printed by the preview")
    check(System.getenv("BREAK_PREVIEW") == null) { "Broken on purpose" }
    Greeting("Ada")
}

@Preview
@Composable
fun LeftIn() = Box(Modifier.size(20.dp).background(Color.Green))

@Preview
@Composable
fun LeftOut(): Unit = error("An excluded preview was rendered")
