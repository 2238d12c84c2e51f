package failures

import androidx.compose.runtime.Composable
import androidx.compose.runtime.DisposableEffect
import androidx.compose.runtime.remember
import androidx.compose.ui.tooling.preview.Preview
import kit.Verdict
import java.util.concurrent.CountDownLatch
import kotlin.concurrent.thread

// Each of these is sound, and leaves something behind for the sound one after it.

/** Work that one preview starts, and that runs in the middle of the next. They share only the thread's name. */
private object Later {
    private const val NAME = "later"

    fun start(work: () -> Unit): Boolean {
        thread(isDaemon = true, name = NAME) {
            runCatching { CountDownLatch(1).await() }
            work()
        }
        return true
    }

    fun finish(): Boolean {
        val worker = Thread.getAllStackTraces().keys.find { it.name == NAME }
        worker?.interrupt()
        worker?.join()
        return true
    }
}

@Preview
@Composable
fun Interrupts() {
    Thread.currentThread().interrupt()
    Verdict()
}

@Preview
@Composable
fun AfterInterrupt() = Verdict(!Thread.currentThread().isInterrupted)

@Preview
@Composable
fun ReplacesGlobals() {
    System.out.close()
    System.setErr(null)
    Thread.setDefaultUncaughtExceptionHandler(null)
    Verdict()
    DisposableEffect(Unit) { onDispose { Thread.currentThread().contextClassLoader = null } }
}

@Preview
@Composable
fun AfterGlobals() {
    println("out")
    System.err.println("err")
    Verdict(Thread.currentThread().contextClassLoader != null && Thread.getDefaultUncaughtExceptionHandler() != null)
}

@Preview
@Composable
fun ThrowsLater() = Verdict(remember { Later.start { error("thrown late") } })

@Preview
@Composable
fun AfterLateThrow() = Verdict(Later.finish())
