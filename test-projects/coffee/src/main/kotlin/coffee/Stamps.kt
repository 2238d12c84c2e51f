package coffee

import androidx.compose.foundation.background
import androidx.compose.foundation.layout.Arrangement
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.fillMaxWidth
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.size
import androidx.compose.foundation.shape.CircleShape
import androidx.compose.foundation.shape.RoundedCornerShape
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Brush
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.text.font.FontWeight
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.unit.dp

private const val STAMPS_FOR_A_DRINK = 8

@Composable
fun Stamps(count: Int, modifier: Modifier = Modifier) {
    val sunrise = Brush.linearGradient(listOf(Color(0xFF7A3A17), Color(0xFFC9702F)))
    Column(modifier.background(sunrise, RoundedCornerShape(20.dp)).padding(18.dp), Arrangement.spacedBy(12.dp)) {
        Text("${STAMPS_FOR_A_DRINK - count} more for a free drink", color = Color.White, fontWeight = FontWeight.Medium)
        Row(Modifier.fillMaxWidth(), Arrangement.SpaceBetween) {
            repeat(STAMPS_FOR_A_DRINK) {
                val fill = Color.White.copy(alpha = if (it < count) 1f else 0.25f)
                Box(Modifier.size(24.dp).background(fill, CircleShape))
            }
        }
    }
}

@Preview(widthDp = 340)
@Composable
private fun StampsPreview() = CoffeeTheme { Stamps(5, Modifier.padding(12.dp)) }
