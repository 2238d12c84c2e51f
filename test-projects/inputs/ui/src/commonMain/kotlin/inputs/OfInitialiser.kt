package inputs

import androidx.compose.runtime.Composable
import org.jetbrains.compose.ui.tooling.preview.Preview

@Preview
@Composable
fun OfInitialiserOne() = Swatch(Theme.color)

@Preview
@Composable
fun OfInitialiserTwo() = Swatch(Theme.color)
