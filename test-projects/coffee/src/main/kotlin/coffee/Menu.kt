package coffee

import androidx.compose.foundation.layout.Arrangement
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.Spacer
import androidx.compose.foundation.layout.fillMaxSize
import androidx.compose.foundation.layout.fillMaxWidth
import androidx.compose.foundation.layout.padding
import androidx.compose.material3.Button
import androidx.compose.material3.FilterChip
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.unit.dp

@Composable
fun Menu() {
    Column(Modifier.fillMaxSize().padding(16.dp), Arrangement.spacedBy(10.dp)) {
        Text("Good morning", style = MaterialTheme.typography.headlineMedium)
        Stamps(5)
        Row(horizontalArrangement = Arrangement.spacedBy(8.dp)) {
            listOf("Hot", "Iced", "Pastries").forEach { FilterChip(it == "Hot", {}, { Text(it) }) }
        }
        drinks.forEach { DrinkCard(it) }
        Spacer(Modifier.weight(1f))
        Button({}, Modifier.fillMaxWidth()) { Text("Order ahead") }
    }
}

@Preview(name = "Light", widthDp = 360, heightDp = 680)
@Preview(name = "Dark", widthDp = 360, heightDp = 680, uiMode = 0x21)
@Composable
private fun MenuPreview() = CoffeeTheme { Menu() }
