package failures

import androidx.compose.runtime.Composable
import androidx.compose.runtime.DisposableEffect
import androidx.compose.ui.tooling.preview.Preview
import kit.Verdict
import kotlin.system.exitProcess

@Preview
@Composable
fun Loops() {
    println("about to loop")
    while (true) Thread.onSpinWait()
}

@Preview
@Composable
fun Exits() {
    exitProcess(0)
}

private fun depth(level: Int): Int = depth(level + 1) + 1

@Preview
@Composable
fun Overflows() = Verdict(depth(0) > 0)

@Preview
@Composable
fun ExhaustsMemory() = Verdict(List(100) { LongArray(100_000_000) }.isEmpty())

@Preview
@Composable
fun IsKilled() {
    ProcessBuilder("sh", "-c", "kill -KILL \$PPID").start().waitFor()
    Thread.sleep(60_000)
}

@Preview
@Composable
fun InDisposal() = DisposableEffect(Unit) { onDispose { error("disposal broke") } }

@Preview
@Composable
fun AfterFatal() = Verdict()
