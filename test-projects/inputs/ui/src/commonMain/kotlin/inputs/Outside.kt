package inputs

import androidx.compose.runtime.Composable
import okhttp3.OkHttp
import okhttp3.OkHttpClient
import okhttp3.Request
import org.jetbrains.compose.ui.tooling.preview.Preview
import palette.Brand
import palette.Paint
import java.io.File
import java.io.RandomAccessFile
import java.net.URI
import java.util.ServiceLoader
import javax.xml.parsers.DocumentBuilderFactory
import kotlin.io.path.Path
import kotlin.io.path.readText

@Preview
@Composable
fun OfModule() = Swatch(Brand.color())

@Preview
@Composable
fun OfReflection() = Swatch(if (runCatching { Class.forName("palette.Added") }.isSuccess) BLUE else GREEN)

@Preview
@Composable
fun OfService() = Swatch(ServiceLoader.load(Paint::class.java).first().color())

@Preview
@Composable
fun OfJavaResource() = Swatch(Paint::class.java.getResourceAsStream("/tone.txt")!!.reader().readText())

@Preview
@Composable
fun OfFile() = Swatch(File("data/color.txt").readText())

@Preview
@Composable
fun OfPath() = Swatch(Path("data/color.txt").readText())

@Preview
@Composable
fun OfRandomAccess() = Swatch(RandomAccessFile("data/color.txt", "r").use { it.readLine() })

/** The parser makes the path absolute by itself. */
@Preview
@Composable
fun OfXml() {
    val document = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse("data/color.xml")
    Swatch(document.documentElement.textContent)
}

/** The JDK would keep the archive open, so that the second preview is never seen to read it. */
@Composable
private fun Zipped() = Swatch(URI("jar:file:data/colors.zip!/color.txt").toURL().readText())

@Preview
@Composable
fun OfZipOne() = Zipped()

@Preview
@Composable
fun OfZipTwo() = Zipped()

@Preview
@Composable
fun OfAbsentFile() = Swatch(if (File("data/added.txt").exists()) BLUE else GREEN)

@Preview
@Composable
fun OfVariable() = Swatch(System.getenv("INPUTS_COLOR") ?: "FF00FF00")

/** By reflection, since the compiler would copy the constant into this class. */
@Preview
@Composable
fun OfLibrary() = Swatch(if (OkHttp::class.java.getField("VERSION").get(null) == "4.12.0") GREEN else BLUE)

@Preview
@Composable
fun OfUrl() = Swatch(URI("https://colors.example/a").toURL().readText())

@Preview
@Composable
fun OfOkHttp() {
    val request = Request.Builder().url("https://colors.example/b").build()
    Swatch(OkHttpClient().newCall(request).execute().body!!.string())
}
