package coffee

import androidx.compose.foundation.Canvas
import androidx.compose.foundation.layout.size
import androidx.compose.material3.MaterialTheme
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.geometry.Offset
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.graphics.drawscope.Stroke
import androidx.compose.ui.unit.dp

data class Drink(val name: String, val notes: String, val price: String, val color: Color)

val drinks = listOf(
    Drink("Flat white", "Double shot, silky milk", "€3.80", Color(0xFFC8905F)),
    Drink("Espresso", "Cocoa and dark cherry", "€2.40", Color(0xFF4A2511)),
    Drink("Matcha latte", "Stone-ground, oat milk", "€4.50", Color(0xFF8DB255)),
    Drink("Chai", "Cardamom and ginger", "€3.90", Color(0xFFD9A441)),
)

/** A cup on its saucer, from above. */
@Composable
fun Cup(drink: Drink) {
    val saucer = MaterialTheme.colorScheme.primaryContainer
    Canvas(Modifier.size(56.dp)) {
        val radius = size.minDimension / 2
        drawCircle(saucer)
        drawLine(Color.White, center, center + Offset(radius * 0.66f, radius * 0.6f), strokeWidth = radius / 4)
        drawCircle(Color.White, radius * 0.7f)
        drawCircle(drink.color, radius * 0.58f)
        drawCircle(Color.White.copy(alpha = 0.45f), radius * 0.26f, style = Stroke(radius / 12))
    }
}
