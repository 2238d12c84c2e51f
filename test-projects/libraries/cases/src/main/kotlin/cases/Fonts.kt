package cases

import androidx.compose.foundation.layout.size
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.ui.text.TextStyle
import androidx.compose.ui.text.font.FontFamily
import androidx.compose.ui.text.googlefonts.Font
import androidx.compose.ui.text.googlefonts.GoogleFont
import androidx.compose.ui.text.rememberTextMeasurer
import androidx.compose.ui.tooling.preview.Preview

private const val SERVICES = "com.google.android.gms"
private val provider = GoogleFont.Provider("$SERVICES.fonts", SERVICES, listOf(listOf(ByteArray(1))))
private val typewriter = FontFamily(Font(GoogleFont("Roboto Mono"), provider))

/** Only in a monospaced font are both as wide. */
@Preview
@Composable
fun DownloadableFont() {
    val measurer = rememberTextMeasurer(0)
    val style = TextStyle(fontFamily = typewriter)
    Verdict(measurer.measure("iiii", style).size.width == measurer.measure("WWWW", style).size.width)
    Text("iiii WWWW", style = style)
}
