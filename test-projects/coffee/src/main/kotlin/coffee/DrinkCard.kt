package coffee

import androidx.compose.foundation.layout.Arrangement
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.shape.RoundedCornerShape
import androidx.compose.material3.Card
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.text.font.FontWeight
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.unit.dp

@Composable
fun DrinkCard(drink: Drink, modifier: Modifier = Modifier) {
    Card(modifier, shape = RoundedCornerShape(20.dp)) {
        Row(Modifier.padding(14.dp), Arrangement.spacedBy(14.dp), Alignment.CenterVertically) {
            Cup(drink)
            Column(Modifier.weight(1f)) {
                Text(drink.name, style = MaterialTheme.typography.titleMedium)
                Text(drink.notes, style = MaterialTheme.typography.bodySmall)
            }
            Text(drink.price, color = MaterialTheme.colorScheme.primary, fontWeight = FontWeight.Bold)
        }
    }
}

@Preview(widthDp = 340)
@Composable
private fun DrinkCardPreview() = CoffeeTheme { DrinkCard(drinks.first(), Modifier.padding(12.dp)) }
