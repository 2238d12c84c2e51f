package ui

import androidx.compose.foundation.background
import androidx.compose.foundation.layout.Row
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.tooling.preview.Preview
import org.jetbrains.compose.resources.stringResource

actual val platformColor = Color.Green

@Preview(name = "Default")
@Preview(name = "German night", locale = "de", uiMode = 0x21)
@Composable
fun AndroidPreview() = Row(Modifier.background(Color(stringResource(Res.string.flag).toLong(16)))) { Greeting() }
