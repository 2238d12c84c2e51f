package captures

import androidx.compose.animation.core.Animatable
import androidx.compose.animation.core.LinearEasing
import androidx.compose.animation.core.tween
import androidx.compose.foundation.Canvas
import androidx.compose.foundation.background
import androidx.compose.foundation.layout.size
import androidx.compose.runtime.Composable
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.remember
import androidx.compose.ui.Modifier
import androidx.compose.ui.geometry.Size
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.unit.dp
import composeproof.CaptureAnimation
import composeproof.CaptureAt
import kit.ManualClockOptions
import kit.PreviewScreenshot
import kit.RoboComposePreviewOptions
import kit.SMALL
import kotlin.math.roundToInt

/** Grows by a pixel every 10 ms for a second. */
@Composable
private fun Progress() {
    val width = remember { Animatable(0f) }
    LaunchedEffect(Unit) { width.animateTo(100f, tween(1_000, easing = LinearEasing)) }
    Canvas(Modifier.size(100.dp, 10.dp).background(Color.White)) {
        drawRect(Color.Green, size = Size(width.value.roundToInt().toFloat(), size.height))
    }
}

@Preview(device = SMALL)
@CaptureAt(0, 250)
@Composable
fun At() = Progress()

@Preview(device = SMALL)
@CaptureAnimation(toMillis = 1_000, frameMillis = 200)
@Composable
fun Film() = Progress()

@Preview(device = SMALL)
@RoboComposePreviewOptions(manualClockOptions = [ManualClockOptions(advanceTimeMillis = 500L)])
@Composable
fun Roborazzi() = Progress()

@Preview(device = SMALL)
@PreviewScreenshot(renderDelay = 750)
@Composable
fun Delayed() = Progress()
