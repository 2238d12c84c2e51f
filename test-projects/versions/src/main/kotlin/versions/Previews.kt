@file:Suppress("DEPRECATION")

package versions

import androidx.compose.foundation.background
import androidx.compose.foundation.isSystemInDarkTheme
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.size
import androidx.compose.foundation.lazy.LazyColumn
import androidx.compose.foundation.text.BasicText
import androidx.compose.runtime.Composable
import androidx.compose.runtime.produceState
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.unit.Dp
import androidx.compose.ui.unit.dp
import androidx.compose.ui.window.Dialog
import kotlinx.coroutines.delay
import kotlinx.coroutines.runBlocking
import org.jetbrains.compose.resources.getString
import org.jetbrains.compose.resources.stringResource
import androidx.compose.desktop.ui.tooling.preview.Preview as DesktopPreview
import org.jetbrains.compose.ui.tooling.preview.Preview as JetBrainsPreview

// Each of these goes through something that differs between Compose versions. Green is right.

annotation class ScrollingPreview

@Composable
fun Verdict(ok: Boolean = true) = Box(Modifier.size(20.dp).background(if (ok) Color.Green else Color.Red))

@Preview(uiMode = 0x20)
@Composable
fun Dark() = Verdict(isSystemInDarkTheme())

@Preview(locale = "de")
@Composable
fun Resources() = Verdict(
    setOf(
        stringResource(Res.string.flag),
        runBlocking {
            getString(Res.string.flag)
        },
    ) == setOf("FF00FF00"),
)

@Preview
@Composable
fun InDialog() = Dialog(onDismissRequest = {}) { Verdict() }

@Preview
@Composable
fun Delayed() = Verdict(produceState(false) { delay(5_000).also { value = true } }.value)

@Preview(heightDp = 20)
@ScrollingPreview
@Composable
fun Scrolled() = LazyColumn { items(10) { Verdict(it == 9) } }

@Preview
@Composable
fun Defaults(size: Dp = 20.dp, content: @Composable () -> Unit = { Verdict(size == 20.dp) }) = content()

@Preview
@Composable
fun Text() = BasicText("Text עברית 🙂")

@DesktopPreview
@Composable
fun DesktopAnnotation() = Verdict()

@JetBrainsPreview
@Composable
fun JetBrainsAnnotation() = Verdict()
