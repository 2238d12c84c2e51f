package failures

import androidx.compose.foundation.Canvas
import androidx.compose.foundation.layout.size
import androidx.compose.runtime.Composable
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.produceState
import androidx.compose.runtime.remember
import androidx.compose.ui.Modifier
import androidx.compose.ui.layout.Layout
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.unit.dp
import androidx.compose.ui.window.Dialog
import androidx.lifecycle.ViewModel
import androidx.lifecycle.viewModelScope
import androidx.lifecycle.viewmodel.compose.viewModel
import kit.Verdict
import kotlinx.coroutines.delay
import kotlinx.coroutines.launch

// A sound preview follows each fault, to show that the fault harms nothing after it.

@Preview
@Composable
fun InComposition() {
    println("about to fail")
    error("composition broke")
}

@Preview
@Composable
fun AfterComposition() = Verdict()

@Preview
@Composable
fun InRecomposition() = check(produceState(true) { value = false }.value) { "recomposition broke" }

@Preview
@Composable
fun AfterRecomposition() = Verdict()

@Preview
@Composable
fun InMeasure() = Layout { _, _ -> error("measure broke") }

@Preview
@Composable
fun AfterMeasure() = Verdict()

@Preview
@Composable
fun InDraw() = Canvas(Modifier.size(20.dp)) { error("draw broke") }

@Preview
@Composable
fun AfterDraw() = Verdict()

@Preview
@Composable
fun InEffect() {
    LaunchedEffect(Unit) {
        delay(500)
        error("effect broke")
    }
    Verdict()
}

@Preview
@Composable
fun InDialog() = Dialog(onDismissRequest = {}) { error("dialog broke") }

@Preview
@Composable
fun AfterDialog() = Verdict()

class Crashing : ViewModel() {
    init {
        viewModelScope.launch { error("scope broke") }
    }
}

@Preview
@Composable
fun InViewModelScope() = Verdict(remember { Crashing() }.hashCode() != 0)

class Injected(val repository: String) : ViewModel()

@Preview
@Composable
fun NeedsInjection() = Verdict(viewModel<Injected>().repository.isEmpty())

private object Config {
    val port: Int = "initialiser broke".toInt()
}

@Preview
@Composable
fun InInitialiser() = Verdict(Config.port > 0)
