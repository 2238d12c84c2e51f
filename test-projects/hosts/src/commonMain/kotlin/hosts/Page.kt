package hosts

import androidx.compose.foundation.background
import androidx.compose.foundation.layout.Arrangement
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.width
import androidx.compose.material3.MaterialTheme
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.unit.dp

const val SENTENCE = "The quick brown fox jumps over the lazy dog, and waits for 1,234.56 orders from the office."

@Composable
fun Page(content: @Composable () -> Unit) = MaterialTheme {
    Column(Modifier.width(320.dp).background(Color.White).padding(12.dp), Arrangement.spacedBy(4.dp)) { content() }
}
