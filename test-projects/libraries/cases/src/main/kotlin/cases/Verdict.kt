package cases

import androidx.compose.foundation.background
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.fillMaxSize
import androidx.compose.foundation.layout.size
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.unit.dp

@Composable
internal fun Verdict(isRight: Boolean) =
    Box(Modifier.size(120.dp).background(if (isRight) Color.Green else Color.Red))

@Composable
fun OnRed(content: @Composable (Modifier) -> Unit) =
    Box(Modifier.size(120.dp).background(Color.Red)) { content(Modifier.fillMaxSize()) }
