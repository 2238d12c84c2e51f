package ui

import androidx.compose.runtime.Composable
import androidx.compose.ui.graphics.Color
import org.jetbrains.compose.ui.tooling.preview.Preview

actual val platformColor = Color.Cyan

@Preview
@Composable
fun DesktopPreview() = CommonPreview()
