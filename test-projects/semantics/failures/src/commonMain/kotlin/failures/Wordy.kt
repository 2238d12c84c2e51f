package failures

import androidx.compose.foundation.layout.Box
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.semantics.contentDescription
import androidx.compose.ui.semantics.semantics
import androidx.compose.ui.tooling.preview.Preview
import kit.Verdict

@Preview
@Composable
fun LongMessage() {
    error("x".repeat(30_000_000))
}

@Preview
@Composable
fun ManyCauses(): Unit = throw (1..500).fold(IllegalStateException("root broke")) { cause, _ ->
    IllegalStateException("wrapped", cause)
}

@Preview
@Composable
fun LongLabel() = Box(Modifier.semantics { contentDescription = "x".repeat(1_000_000) }) { Verdict() }
