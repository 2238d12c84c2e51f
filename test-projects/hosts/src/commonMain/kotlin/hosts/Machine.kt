package hosts

import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import org.jetbrains.compose.ui.tooling.preview.Preview
import java.io.File
import java.nio.charset.Charset
import java.nio.file.FileSystems
import java.nio.file.Files
import java.text.NumberFormat
import java.time.ZonedDateTime
import java.time.format.DateTimeFormatter
import java.time.format.FormatStyle
import java.util.Locale

/** What differs between systems unless the renderer fixes it. */
@Preview
@Composable
fun Machine() = Page {
    println("${System.getProperty("os.name")} on ${System.getProperty("os.arch")}")
    Text("A line ends with ${"%n".format().map { it.code }} and ${System.lineSeparator().map { it.code }}")
    Text("The charset is ${Charset.defaultCharset()}")
    val folder = Files.createTempDirectory("names")
    for (name in listOf("b", "_", "Z", "a", "C", "10", "9")) Files.createFile(folder.resolve(name))
    Text(File("$folder").list().orEmpty().joinToString())
    Text(Files.list(folder).use { files -> files.map { it.fileName }.toArray().joinToString() })
}

@Preview
@Composable
fun Paths() = Page {
    val file = File(File("photos", "2024"), "beach.png")
    Text("$file in ${file.parent}")
    Text("${listOf(file.toPath())} from ${file.toRelativeString(File("photos"))}")
    Text("${file.path.split(File.separatorChar)} and ${file.absolutePath.substringAfterLast(File.separator)}")
    val pictures = FileSystems.getDefault().getPathMatcher("glob:photos/*/*.png")
    Text("It matches: ${pictures.matches(file.toPath())}")
}

/** What may differ between JDKs. */
@Preview
@Composable
fun Formats() = Page {
    for (locale in listOf(Locale.US, Locale.FRANCE)) {
        val dateTime = DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM).withLocale(locale)
        Text(dateTime.format(ZonedDateTime.now()))
        Text(NumberFormat.getCurrencyInstance(locale).format(-1234.5))
    }
}
