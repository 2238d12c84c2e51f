package cases

import android.content.Context
import android.view.View
import android.widget.ProgressBar
import androidx.compose.foundation.Image
import androidx.compose.foundation.interaction.MutableInteractionSource
import androidx.compose.foundation.interaction.PressInteraction
import androidx.compose.foundation.layout.size
import androidx.compose.material3.Button
import androidx.compose.material3.ButtonDefaults
import androidx.compose.runtime.Composable
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.remember
import androidx.compose.ui.Modifier
import androidx.compose.ui.geometry.Offset
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.graphics.toArgb
import androidx.compose.ui.platform.LocalView
import androidx.compose.ui.res.painterResource
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.unit.dp
import androidx.compose.ui.viewinterop.AndroidView
import com.google.android.material.button.MaterialButton
import kotlinx.coroutines.delay

private class Gauge(context: Context) : View(context) {
    init {
        setBackgroundColor((if (isInEditMode) Color.Green else Color.Red).toArgb())
    }
}

@Preview
@Composable
fun EditModeGreen() = OnRed { AndroidView(::Gauge, it) }

@Preview
@Composable
fun LocalViewGreen() = Verdict(LocalView.current.isInEditMode)

@Preview
@Composable
fun ThemedButton() = OnRed { AndroidView(::MaterialButton, it) }

@Preview
@Composable
fun HalfThemed() = Image(painterResource(R.drawable.two_halves), contentDescription = null)

@Preview
@Composable
fun Spinner() = AndroidView(::ProgressBar, Modifier.size(60.dp))

@Preview
@Composable
fun Pressed() {
    val source = remember { MutableInteractionSource() }
    val colors = ButtonDefaults.buttonColors(Color.White, Color.Black)
    Button({}, Modifier.size(120.dp), colors = colors, interactionSource = source) {}
    LaunchedEffect(Unit) {
        delay(50)
        source.emit(PressInteraction.Press(Offset(160f, 160f)))
    }
}
