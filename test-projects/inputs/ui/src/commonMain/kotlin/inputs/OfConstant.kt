package inputs

import androidx.compose.runtime.Composable
import org.jetbrains.compose.ui.tooling.preview.Preview

@Preview
@Composable
fun OfConstant() = Swatch(CONSTANT)
