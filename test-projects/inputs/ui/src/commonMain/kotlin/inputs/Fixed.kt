package inputs

import androidx.compose.runtime.Composable
import androidx.compose.runtime.produceState
import androidx.compose.runtime.remember
import androidx.compose.ui.ComposeUiFlags
import androidx.compose.ui.ExperimentalComposeUiApi
import androidx.compose.ui.platform.isDebugInspectorInfoEnabled
import kotlinx.coroutines.delay
import org.jetbrains.compose.ui.tooling.preview.Preview
import java.io.File
import java.net.Socket
import java.time.Instant
import java.time.LocalDate
import java.util.Calendar
import java.util.Date
import java.util.Locale
import java.util.TimeZone
import java.util.Timer
import java.util.UUID
import java.util.concurrent.CompletableFuture
import java.util.concurrent.Executors
import java.util.concurrent.TimeUnit
import kotlin.concurrent.schedule
import kotlin.concurrent.thread
import kotlin.random.Random
import kotlin.time.ExperimentalTime
import kotlin.time.TimeSource

@OptIn(ExperimentalTime::class)
@Preview
@Composable
fun Clocks() {
    val millis = listOf(
        System.currentTimeMillis(),
        Date().time,
        Calendar.getInstance().timeInMillis,
        kotlin.time.Clock.System.now().toEpochMilliseconds(),
        kotlinx.datetime.Clock.System.now().toEpochMilliseconds(),
    )
    println("${Instant.now()} ${LocalDate.now()} ${millis.distinct()}")
    Verdict(true)
}

@Preview
@Composable
fun ClocksMove() {
    val hasMoved = produceState(false) {
        val start = System.currentTimeMillis()
        val mark = TimeSource.Monotonic.markNow()
        delay(2_000)
        value = System.currentTimeMillis() - start == 2_000L && mark.elapsedNow().inWholeMilliseconds == 2_000L
    }
    Verdict(hasMoved.value)
}

@Preview
@Composable
fun WaitsForClock() {
    val end = System.currentTimeMillis() + 50
    while (System.currentTimeMillis() < end) continue
    Verdict(true)
}

@Composable
private fun Numbers() {
    println(
        listOf(Random.nextLong(), UUID.randomUUID(), Math.random(), (1..9).shuffled(), java.util.Random().nextInt()),
    )
    Verdict(Random.nextLong() != Random.nextLong())
}

@Preview
@Composable
fun NumbersOne() = Numbers()

@Preview
@Composable
fun NumbersTwo() = Numbers()

/** Hands its work from one kind of thread to the next. */
@Preview
@Composable
fun OnThreads() {
    val isDone = produceState(false) {
        thread {
            Thread.sleep(50)
            val finish = Runnable { Timer(true).schedule(50) { CompletableFuture.runAsync { value = true } } }
            Executors.newScheduledThreadPool(1).schedule(finish, 50, TimeUnit.MILLISECONDS)
        }
    }
    Verdict(isDone.value)
}

@Preview
@Composable
fun Connects() {
    val port = System.getenv("INPUTS_PORT").toInt()
    Swatch(if (runCatching { Socket("127.0.0.1", port).close() }.isSuccess) BLUE else GREEN)
}

private var visits = 0

/** Spoils what it can for whichever preview comes next. */
@OptIn(ExperimentalComposeUiApi::class)
private fun findsNothingLeft(): Boolean {
    val note = File(System.getProperty("java.io.tmpdir"), "note")
    val leftovers = listOf(
        visits++ > 0,
        System.setProperty("left", "behind") != null,
        !note.createNewFile(),
        Locale.getDefault() != Locale.US,
        TimeZone.getDefault().id != "UTC",
        isDebugInspectorInfoEnabled,
        !ComposeUiFlags.isRectTrackingEnabled,
    )
    Locale.setDefault(Locale.GERMANY)
    TimeZone.setDefault(TimeZone.getTimeZone("Asia/Tokyo"))
    isDebugInspectorInfoEnabled = true
    ComposeUiFlags.isRectTrackingEnabled = false
    return true !in leftovers
}

@Preview
@Composable
fun IsolatedOne() = Verdict(remember { findsNothingLeft() })

@Preview
@Composable
fun IsolatedTwo() = Verdict(remember { findsNothingLeft() })
