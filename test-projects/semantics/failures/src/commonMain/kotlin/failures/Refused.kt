package failures

import androidx.compose.runtime.Composable
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.tooling.preview.PreviewParameter
import androidx.compose.ui.tooling.preview.PreviewParameterProvider
import kit.Verdict

@Preview
@Composable
fun Required(title: String) = Verdict(title.isEmpty())

class NoValues : PreviewParameterProvider<Int> {
    override val values = emptySequence<Int>()
}

@Preview
@Composable
fun EmptyProvider(@PreviewParameter(NoValues::class) value: Int) = Verdict(value > 0)

class AllValues : PreviewParameterProvider<Int> {
    override val values = generateSequence(0) { it + 1 }
}

@Preview
@Composable
fun EndlessProvider(@PreviewParameter(AllValues::class) value: Int) = Verdict(value > 0)

class BrokenValues : PreviewParameterProvider<Int> {
    override val values: Sequence<Int> get() = error("provider broke")
}

@Preview
@Composable
fun InProvider(@PreviewParameter(BrokenValues::class) value: Int) = Verdict(value > 0)

@Preview(device = "spec:width=9000px,height=9000px")
@Composable
fun Huge() = Verdict()
