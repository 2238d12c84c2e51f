package hosts

import androidx.compose.foundation.text.BasicText
import androidx.compose.runtime.Composable
import androidx.compose.runtime.remember
import androidx.compose.ui.platform.LocalFontFamilyResolver
import androidx.compose.ui.text.TextMeasurer
import androidx.compose.ui.text.TextStyle
import androidx.compose.ui.text.font.FontFamily
import androidx.compose.ui.text.font.FontWeight
import androidx.compose.ui.unit.Constraints
import androidx.compose.ui.unit.Density
import androidx.compose.ui.unit.LayoutDirection
import androidx.compose.ui.unit.TextUnit
import androidx.compose.ui.unit.sp
import org.jetbrains.compose.ui.tooling.preview.Preview
import kotlin.random.Random

private const val LAYOUTS = 300
private val FAMILIES = listOf(FontFamily.Default, FontFamily.Serif, FontFamily.Monospace, FontFamily.Cursive)

/** A checksum of many layouts, since a system that rounds in its own way moves only a few in a thousand. */
@Preview
@Composable
fun Layouts() = Page {
    val resolver = LocalFontFamilyResolver.current
    val checksum = remember {
        val random = Random(1)
        List(LAYOUTS) { randomLayout(resolver, random) }.hashCode()
    }
    BasicText("$checksum")
}

private fun randomLayout(resolver: FontFamily.Resolver, random: Random): List<Int> {
    val words = SENTENCE.split(" ")
    val text = List(random.nextInt(1, 13)) { words.random(random) }.joinToString(" ")
    val size = random.nextInt(10, 34)
    val style = TextStyle(
        fontSize = size.sp,
        fontFamily = FAMILIES.random(random),
        fontWeight = listOf(FontWeight.Normal, FontWeight.Bold).random(random),
        lineHeight = listOf((size + 8).sp, TextUnit.Unspecified).random(random),
    )
    val density = Density(listOf(1f, 2f, 2.625f, 2.75f).random(random), listOf(1f, 1.15f).random(random))
    val constraints = Constraints(maxWidth = (300 * density.density).toInt())
    val layout = TextMeasurer(resolver, density, LayoutDirection.Ltr, 0).measure(text, style, constraints = constraints)
    return listOf(layout.size.width, layout.size.height, layout.getLineEnd(0), Math.round(layout.firstBaseline))
}
