package hosts

import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.ui.text.font.FontFamily
import androidx.compose.ui.text.font.FontStyle
import androidx.compose.ui.text.font.FontWeight
import androidx.compose.ui.unit.sp
import org.jetbrains.compose.resources.Font
import org.jetbrains.compose.ui.tooling.preview.Preview

// The tests copy the font from an npm package.

@Preview
@Composable
fun FromResources() = Page {
    val family = FontFamily(Font(Res.font.own))
    Text("A resource", fontFamily = family, fontSize = 28.sp)
    Text("Synthetic", fontFamily = family, fontWeight = FontWeight.Bold, fontStyle = FontStyle.Italic)
}
