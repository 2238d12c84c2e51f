package inputs

import androidx.compose.runtime.Composable
import org.jetbrains.compose.ui.tooling.preview.Preview
import org.jetbrains.skia.Data
import org.jetbrains.skia.makeFromFileName

@Preview
@Composable
fun OfNativeRead() = Swatch(Data.makeFromFileName("data/color.txt").bytes.decodeToString())
