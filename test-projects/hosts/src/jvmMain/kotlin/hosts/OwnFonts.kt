package hosts

import androidx.compose.foundation.text.BasicText
import androidx.compose.runtime.Composable
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.text.TextStyle
import androidx.compose.ui.text.font.Font
import androidx.compose.ui.text.font.FontFamily
import androidx.compose.ui.text.font.FontStyle
import androidx.compose.ui.text.font.FontVariation
import androidx.compose.ui.text.font.FontWeight
import androidx.compose.ui.text.platform.Font
import androidx.compose.ui.unit.sp
import org.jetbrains.compose.ui.tooling.preview.Preview
import java.io.File

// The tests copy the files in `fonts` from npm packages.

private fun styleOf(font: Font) = TextStyle(fontFamily = FontFamily(font), fontSize = 21.sp)

@Preview
@Composable
fun StaticFonts() = Page {
    val trueType = styleOf(Font(File("fonts/static.ttf")))
    BasicText("AVATAR, TrueType offices", style = trueType)
    BasicText("Synthetic bold 808", style = trueType.copy(fontWeight = FontWeight.Bold))
    val cff = styleOf(Font("cff", File("fonts/static.otf").readBytes()))
    BasicText("AVATAR, CFF offices", style = cff)
    BasicText("Bold italic 808", style = cff.copy(fontWeight = FontWeight.Bold, fontStyle = FontStyle.Italic))
}

@Preview
@Composable
fun VariableFonts() = Page {
    for (name in listOf("variable.ttf", "variable.otf")) {
        for (weight in listOf(250, 875)) {
            val settings = FontVariation.Settings(FontVariation.weight(weight))
            val font = Font("$name $weight", File("fonts/$name").readBytes(), variationSettings = settings)
            BasicText("AVATAR at $weight, x\u0301", style = styleOf(font))
        }
    }
}

@Preview
@Composable
fun ColorFonts() = Page {
    for (name in listOf("layers", "gradients", "bitmaps")) {
        val style = styleOf(Font(File("fonts/$name.ttf")))
        BasicText("AB", style = style.copy(fontSize = 40.sp))
        BasicText("AB", style = style.copy(color = Color.Black.copy(alpha = 0.4f)))
    }
}
