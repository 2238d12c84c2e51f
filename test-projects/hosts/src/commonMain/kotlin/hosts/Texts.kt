package hosts

import androidx.compose.foundation.background
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.text.BasicText
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.draw.rotate
import androidx.compose.ui.draw.scale
import androidx.compose.ui.geometry.Offset
import androidx.compose.ui.graphics.Brush
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.graphics.Shadow
import androidx.compose.ui.graphics.drawscope.Stroke
import androidx.compose.ui.text.TextStyle
import androidx.compose.ui.text.font.FontFamily
import androidx.compose.ui.text.font.FontStyle
import androidx.compose.ui.text.font.FontWeight
import androidx.compose.ui.text.style.TextAlign
import androidx.compose.ui.text.style.TextDecoration
import androidx.compose.ui.text.style.TextOverflow
import androidx.compose.ui.unit.dp
import androidx.compose.ui.unit.sp
import org.jetbrains.compose.ui.tooling.preview.Preview

@Preview
@Composable
fun Body() = Page {
    Text("Headline", style = MaterialTheme.typography.headlineMedium)
    Text(SENTENCE, style = MaterialTheme.typography.bodyLarge)
    Text(SENTENCE, style = MaterialTheme.typography.bodySmall, textAlign = TextAlign.Center)
    Text(SENTENCE, Modifier.background(Color.DarkGray), Color.White, maxLines = 1, overflow = TextOverflow.Ellipsis)
    Text("Rotated and scaled", Modifier.padding(20.dp).rotate(-11f).scale(1.2f))
}

@Preview
@Composable
fun Styles() = Page {
    for (family in listOf(FontFamily.Default, FontFamily.Serif, FontFamily.Monospace, FontFamily.Cursive)) {
        BasicText("AVATAR, fifty offices, x\u0301", style = TextStyle(fontFamily = family, fontSize = 17.sp))
    }
    val plain = TextStyle(fontSize = 19.3.sp)
    val styles = mapOf(
        "Bold italic" to plain.copy(fontWeight = FontWeight.Bold, fontStyle = FontStyle.Italic),
        "Synthetic italic" to plain.copy(fontFamily = FontFamily.Cursive, fontStyle = FontStyle.Italic),
        "Underlined, gently" to plain.copy(textDecoration = TextDecoration.Underline),
        "Struck out" to plain.copy(textDecoration = TextDecoration.LineThrough, background = Color.Yellow),
        "Shadow" to plain.copy(shadow = Shadow(Color.Red, Offset(3f, 3f), 4f)),
        "Brush" to plain.copy(Brush.horizontalGradient(listOf(Color.Red, Color.Blue))),
        "Outlined" to plain.copy(drawStyle = Stroke(1f)),
    )
    for ((name, style) in styles) BasicText(name, style = style)
}

@Preview
@Composable
fun Scripts() = Page {
    val lines =
        listOf("مَرْحَبًا بالعالم", "שָׁלוֹם עולם", "नमस्ते दुनिया", "สวัสดีชาวโลก", "Привет Ελλάδα Åéñ", "😀🎉 ✓ → ★")
    for (line in lines) BasicText(line, style = TextStyle(fontSize = 20.sp))
    BasicText("買い物かご 장바구니 কেনাকাটা கூடை", style = TextStyle(fontSize = 20.sp))
    BasicText("购物车 🍏🇧🇷👩🏽‍🚀❤️1️⃣", style = TextStyle(fontSize = 20.sp))
    BasicText("Bold שלום", style = TextStyle(fontSize = 20.sp, fontWeight = FontWeight.Bold))
}
