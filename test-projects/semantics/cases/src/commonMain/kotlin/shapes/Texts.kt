package shapes

import androidx.compose.foundation.layout.Column
import androidx.compose.material3.Surface
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.ui.text.font.FontFamily
import androidx.compose.ui.text.font.FontStyle
import androidx.compose.ui.text.font.FontWeight
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.window.Dialog

@Preview(showBackground = true)
@Composable
fun Families() = Column {
    for (family in listOf(FontFamily.Default, FontFamily.Serif, FontFamily.Monospace, FontFamily.Cursive)) {
        Text("Sphinx of black quartz", fontFamily = family)
    }
    Text("Bold italic", fontWeight = FontWeight.Bold, fontStyle = FontStyle.Italic)
    Text("Ελληνικά Кириллица עברית العربية")
    Text("हिन्दी ไทย → ✓ 🙂")
}

@Preview(showBackground = true)
@Composable
fun Chinese() = Text("漢字")

@Preview(widthDp = 200, heightDp = 100)
@Composable
fun TextInDialog() = Dialog(onDismissRequest = {}) { Surface { Text("A font of its own?") } }
