package steps

import androidx.compose.foundation.layout.Column
import androidx.compose.material3.Button
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.remember
import androidx.compose.runtime.setValue
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.tooling.preview.Preview

@Preview(showBackground = true)
@CaptureAfter(name = "Closed")
@CaptureAfter("click:Details", name = "Open")
@Composable
fun Faint() = Column {
    var isOpen by remember { mutableStateOf(false) }
    Button({ isOpen = true }) { Text("Details") }
    if (isOpen) Text("Small print", color = Color.LightGray)
}
