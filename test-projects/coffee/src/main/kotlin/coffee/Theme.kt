package coffee

import androidx.compose.foundation.isSystemInDarkTheme
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.Surface
import androidx.compose.material3.darkColorScheme
import androidx.compose.material3.lightColorScheme
import androidx.compose.runtime.Composable
import androidx.compose.ui.graphics.Color

private val Light = lightColorScheme(
    primary = Color(0xFF8B4A24),
    primaryContainer = Color(0xFFFFDBC9),
    secondaryContainer = Color(0xFFF5DED2),
    surface = Color(0xFFFFF8F4),
    surfaceContainerHighest = Color(0xFFFCEBE1),
)

private val Dark = darkColorScheme(
    primary = Color(0xFFFFB68F),
    onPrimary = Color(0xFF532200),
    primaryContainer = Color(0xFF6E3410),
    secondaryContainer = Color(0xFF52443C),
    surface = Color(0xFF1A120D),
    surfaceContainerHighest = Color(0xFF32281F),
)

@Composable
fun CoffeeTheme(content: @Composable () -> Unit) {
    MaterialTheme(if (isSystemInDarkTheme()) Dark else Light) { Surface(content = content) }
}
