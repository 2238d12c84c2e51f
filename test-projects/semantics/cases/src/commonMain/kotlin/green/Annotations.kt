package green

import androidx.compose.runtime.Composable
import androidx.compose.runtime.CompositionLocalProvider
import androidx.compose.runtime.compositionLocalOf
import androidx.compose.ui.tooling.preview.Devices
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.tooling.preview.PreviewLightDark
import androidx.compose.ui.tooling.preview.PreviewWrapper
import androidx.compose.ui.tooling.preview.PreviewWrapperProvider
import kit.KIT_WIDTH
import kit.KitPreview
import kit.Verdict

private const val PREFIX = "From "
private const val NAME = PREFIX + "constants"

@Preview(name = "First")
@Preview(name = "Second")
@Composable
fun Repeated() = Verdict()

@Preview(name = "Inner")
@Outer
annotation class Inner

@Preview(name = "Outer")
@Inner
annotation class Outer

@Outer
@Composable
fun Cyclic() = Verdict()

@KitPreview
@Composable
fun OtherModule() = Verdict()

@PreviewLightDark
@Composable
fun BuiltIn() = Verdict()

@Preview(name = NAME, widthDp = KIT_WIDTH * 2, device = Devices.PIXEL_4)
@Composable
fun Constants() = Verdict()

// @Preview @Composable fun InComment() {}
val inString = "@Preview @Composable fun InString() {}"

private val LocalWrapped = compositionLocalOf { false }

private class Wrapping : PreviewWrapperProvider {
    @Composable
    override fun Wrap(content: @Composable () -> Unit) = CompositionLocalProvider(LocalWrapped provides true, content)
}

@Preview
@PreviewWrapper(Wrapping::class)
@Composable
fun Wrapped() = Verdict(LocalWrapped.current)
