package green

import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Column
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.unit.Dp
import androidx.compose.ui.unit.dp
import kit.Verdict

@Preview
@Composable
private fun Private() = Verdict()

@Preview
@Composable
internal fun Internal() = Verdict()

@Preview
@Composable
fun Overloaded() = Verdict()

@Preview
@Composable
fun Overloaded(value: Int = 3) = Verdict(value == 3)

@Preview
@Composable
fun Overloaded(value: String = "three") = Verdict(value == "three")

@Preview
@Composable
fun Defaults(
    modifier: Modifier = Modifier,
    size: Dp = 20.dp,
    onClick: () -> Unit = {},
    label: String? = "set",
    content: @Composable () -> Unit = { Verdict(size == 20.dp && label == "set") },
) = Box(modifier) { content().also { onClick() } }

@Preview
@Composable
fun `With spaces & signs`() = Verdict()

@Preview
@Composable
fun Предпросмотр() = Column { Verdict() }

class InClass {
    private val ready = true

    @Preview
    @Composable
    internal fun Member(value: Int = 3) = Verdict(ready && value == 3)

    companion object {
        @Preview
        @Composable
        @JvmStatic
        fun InCompanion() = Verdict()
    }
}

private object InObject {
    @Preview
    @Composable
    fun Member() = Verdict()
}

open class InOpenClass {
    @Preview
    @Composable
    open fun Member(value: Int = 3) = Verdict(value == 3)
}
