package cases

import androidx.compose.runtime.Composable
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.graphics.painter.ColorPainter
import androidx.compose.ui.platform.LocalContext
import androidx.compose.ui.tooling.preview.Preview
import com.bumptech.glide.integration.compose.ExperimentalGlideComposeApi
import com.bumptech.glide.integration.compose.GlideImage
import com.bumptech.glide.integration.compose.placeholder
import coil.compose.AsyncImage as Coil2Image
import coil3.compose.AsyncImage as Coil3Image

private const val ANSWERED = "https://images.example.com/answered.png"
private const val UNANSWERED = "https://images.example.com/unanswered.png"
private val blue = ColorPainter(Color.Blue)
private val black = ColorPainter(Color.Black)

@Composable
private fun Coil2(model: Any?) = OnRed { Coil2Image(model, null, it, placeholder = blue, error = black) }

@Composable
private fun Coil3(model: Any?) = OnRed { Coil3Image(model, null, it, placeholder = blue, error = black) }

@OptIn(ExperimentalGlideComposeApi::class)
@Composable
private fun Glide(model: Any?) = OnRed {
    GlideImage(model, null, it, loading = placeholder(R.drawable.placeholder), failure = placeholder(black))
}

private val bytes: ByteArray
    @Composable get() = LocalContext.current.resources.openRawResource(R.drawable.green).readBytes()

@Preview @Composable
fun Coil2ResourceGreen() = Coil2(R.drawable.green)

@Preview @Composable
fun Coil2BytesGreen() = Coil2(bytes)

@Preview @Composable
fun Coil2UrlGreen() = Coil2(ANSWERED)

@Preview @Composable
fun Coil2Unanswered() = Coil2(UNANSWERED)

@Preview @Composable
fun Coil2Missing() = Coil2("file:///android_asset/missing.png")

@Preview @Composable
fun Coil3ResourceGreen() = Coil3(R.drawable.green)

@Preview @Composable
fun Coil3BytesGreen() = Coil3(bytes)

@Preview @Composable
fun Coil3UrlGreen() = Coil3(ANSWERED)

@Preview @Composable
fun Coil3Unanswered() = Coil3(UNANSWERED)

@Preview @Composable
fun Coil3Missing() = Coil3("file:///android_asset/missing.png")

@Preview @Composable
fun GlideResourceGreen() = Glide(R.drawable.green)

@Preview @Composable
fun GlideBytesGreen() = Glide(bytes)

@Preview @Composable
fun GlideUrlGreen() = Glide(ANSWERED)

@Preview @Composable
fun GlideUnanswered() = Glide(UNANSWERED)

@Preview @Composable
fun GlideMissing() = Glide("file:///android_asset/missing.png")
