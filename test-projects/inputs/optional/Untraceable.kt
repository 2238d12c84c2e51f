// Previews that can never be reused. One test copies this file into the module.
package inputs

import androidx.compose.runtime.Composable
import androidx.compose.runtime.remember
import org.jetbrains.compose.ui.tooling.preview.Preview
import java.io.File
import java.net.InetAddress
import kotlin.concurrent.thread

@Composable
private fun After(action: () -> Any) {
    remember { runCatching(action) }
    Swatch(GREEN)
}

@Preview
@Composable
fun StartsProcess() = After { ProcessBuilder("java", "-version").start().waitFor() }

@Preview
@Composable
fun WritesFile() = After { File("build/note.txt").absoluteFile.writeText("") }

@Preview
@Composable
fun LoadsLibrary() = After { System.loadLibrary("absent") }

@Preview
@Composable
fun ReadsEnvironment() = After { System.getenv() }

@Preview
@Composable
fun ReadsProperties() = After { System.getProperties() }

@Preview
@Composable
fun ReadsClasspath() = After { System.getProperty("java.class.path") }

@Preview
@Composable
fun NeverRests() = After { thread(isDaemon = true) { while (true) Thread.onSpinWait() } }

/** The test's own hosts file has this name. */
@Preview
@Composable
fun LooksUp() = Verdict(runCatching { InetAddress.getByName("shop.test") }.isFailure)
