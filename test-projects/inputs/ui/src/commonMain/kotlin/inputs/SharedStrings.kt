package inputs

import androidx.compose.runtime.Composable
import org.jetbrains.compose.resources.stringResource
import org.jetbrains.compose.ui.tooling.preview.Preview

@Preview
@Composable
fun OfFirstString() = Swatch(stringResource(Res.string.first))

@Preview
@Composable
fun OfSecondString() = Swatch(stringResource(Res.string.second))
