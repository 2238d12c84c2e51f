package inputs

import androidx.compose.foundation.background
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.size
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.unit.dp

const val GREEN = 0xFF00FF00
const val BLUE = 0xFF0000FF

@Composable
fun Swatch(color: Long) = Box(Modifier.size(8.dp).background(Color(color)))

@Composable
fun Swatch(text: String) = Swatch(text.trim().toLong(16))

@Composable
fun Verdict(isRight: Boolean) = Swatch(if (isRight) GREEN else 0xFFFF0000)
