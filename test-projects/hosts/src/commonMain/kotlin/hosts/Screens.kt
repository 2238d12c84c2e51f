package hosts

import androidx.compose.foundation.Canvas
import androidx.compose.foundation.background
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.size
import androidx.compose.foundation.shape.RoundedCornerShape
import androidx.compose.material3.AlertDialog
import androidx.compose.material3.Button
import androidx.compose.material3.ElevatedCard
import androidx.compose.material3.OutlinedTextField
import androidx.compose.material3.Switch
import androidx.compose.material3.Text
import androidx.compose.material3.TextField
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.draw.blur
import androidx.compose.ui.draw.shadow
import androidx.compose.ui.geometry.Offset
import androidx.compose.ui.graphics.Brush
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.text.drawText
import androidx.compose.ui.text.rememberTextMeasurer
import androidx.compose.ui.unit.dp
import org.jetbrains.compose.ui.tooling.preview.Preview

@Preview
@Composable
fun Form() = Page {
    OutlinedTextField("Flat white", {}, label = { Text("Drink") })
    TextField("", {})
    ElevatedCard { Text(SENTENCE, Modifier.padding(12.dp)) }
    Row {
        Button({}) { Text("Track") }
        Button({}, enabled = false) { Text("Off") }
        Switch(true, {})
    }
    val measurer = rememberTextMeasurer()
    Canvas(Modifier.size(200.dp, 24.dp)) { drawText(measurer, "On a canvas: שלום", Offset(3.3f, 2.6f)) }
}

@Preview
@Composable
fun Question() = Page {
    AlertDialog({}, { Text("Delete") }, title = { Text("Delete it?") }, text = { Text(SENTENCE) })
}

@Preview
@Composable
fun Effects() = Page {
    val colors = listOf(Color(0xFFE91E63), Color(0xFF2196F3), Color(0x804CAF50))
    Box(Modifier.size(200.dp, 30.dp).background(Brush.linearGradient(colors)))
    Box(Modifier.size(200.dp, 30.dp).background(Brush.sweepGradient(colors)))
    Box(Modifier.padding(12.dp).size(160.dp, 30.dp).shadow(8.dp, RoundedCornerShape(8.dp)).background(Color.White))
    Box(Modifier.blur(6.dp).padding(12.dp).size(40.dp).background(Color.Red))
}
