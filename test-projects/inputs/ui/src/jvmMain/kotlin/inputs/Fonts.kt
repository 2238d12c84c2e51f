package inputs

import androidx.compose.foundation.text.BasicText
import androidx.compose.runtime.Composable
import androidx.compose.ui.text.TextStyle
import androidx.compose.ui.text.font.FontFamily
import androidx.compose.ui.text.platform.Font
import org.jetbrains.compose.ui.tooling.preview.Preview

/** Compose caches the font, so the second preview would never open it. */
@Composable
private fun Lettered() = BasicText("Wig", style = TextStyle(fontFamily = FontFamily(Font("face.ttf"))))

@Preview
@Composable
fun OfFontOne() = Lettered()

@Preview
@Composable
fun OfFontTwo() = Lettered()
