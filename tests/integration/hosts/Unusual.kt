package hosts

import androidx.compose.foundation.Canvas
import androidx.compose.foundation.Image
import androidx.compose.foundation.layout.size
import androidx.compose.foundation.text.BasicText
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.produceState
import androidx.compose.ui.Modifier
import androidx.compose.ui.geometry.Offset
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.graphics.ImageBitmap
import androidx.compose.ui.graphics.Shadow
import androidx.compose.ui.graphics.nativeCanvas
import androidx.compose.ui.graphics.toComposeImageBitmap
import androidx.compose.ui.text.TextStyle
import androidx.compose.ui.text.font.FontFamily
import androidx.compose.ui.unit.dp
import androidx.compose.ui.unit.sp
import org.jetbrains.compose.ui.tooling.preview.Preview
import org.jetbrains.skia.Font
import org.jetbrains.skia.FontMgr
import org.jetbrains.skia.FontStyle
import org.jetbrains.skia.FontVariation
import org.jetbrains.skia.Paint
import org.jetbrains.skia.Surface
import org.jetbrains.skia.skottie.AnimationBuilder
import java.io.File
import kotlin.concurrent.thread
import androidx.compose.ui.text.platform.Font as ComposeFont

private fun typeface(name: String) = checkNotNull(FontMgr.default.makeFromFile("fonts/$name", 0))

/** The engine takes a tenth of a second over a new variation, while this thread waits. */
@Preview
@Composable
fun OnAnotherThread() {
    val drawn by produceState(ImageBitmap(200, 100)) {
        thread {
            val surface = Surface.makeRasterN32Premul(200, 100)
            val font = Font(typeface("variable.ttf").makeClone(FontVariation("wght", 777f)), 80f)
            surface.canvas.drawString("Late", 0f, 80f, font, Paint())
            value = surface.makeImageSnapshot().toComposeImageBitmap()
        }
    }
    Image(drawn, null)
}

/** The letter's stem stands on a baseline 40 pixels down. */
@Preview
@Composable
fun ScaledUp() = Canvas(Modifier.size(40.dp)) {
    val canvas = drawContext.canvas.nativeCanvas.scale(100f, 100f)
    canvas.drawString("I", -0.02f, 0.4f, Font(typeface("static.ttf"), 0.41f), Paint())
}

@Preview
@Composable
fun ColorShadow() {
    val family = FontFamily(ComposeFont(File("fonts/layers.ttf")))
    val shadow = Shadow(Color.Green, Offset(10f, 10f), 4f)
    BasicText("AB", style = TextStyle(fontFamily = family, fontSize = 40.sp, shadow = shadow))
}

@Preview
@Composable
fun InstalledFont() = Canvas(Modifier.size(80.dp)) {
    val installed = FontMgr.default.matchFamilyStyle(FontMgr.default.getFamilyName(0), FontStyle.NORMAL)
    drawContext.canvas.nativeCanvas.drawString("AB", 0f, 40f, Font(installed, 40f), Paint())
}

@Preview
@Composable
fun InNoFont() = BasicText("\u0F40")

@Preview
@Composable
fun Lottie() {
    AnimationBuilder().setFontManager(FontMgr.default)
    BasicText("An animation")
}
