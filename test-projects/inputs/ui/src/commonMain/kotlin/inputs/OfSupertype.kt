package inputs

import androidx.compose.runtime.Composable
import org.jetbrains.compose.ui.tooling.preview.Preview

private class DerivedPaint : BasePaint()

@Preview
@Composable
fun OfSupertype() = Swatch(DerivedPaint().color())
