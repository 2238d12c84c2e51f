package cases

import androidx.compose.foundation.background
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.fillMaxSize
import androidx.compose.foundation.layout.safeDrawingPadding
import androidx.compose.foundation.layout.size
import androidx.compose.material3.dynamicLightColorScheme
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.platform.LocalContext
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.tooling.preview.PreviewDynamicColors
import androidx.compose.ui.unit.dp

private const val SMALL = "spec:width=300dp,height=500dp,dpi=160"

@PreviewDynamicColors
@Preview(name = "None")
@Composable
fun Dynamic() = Box(Modifier.size(40.dp).background(dynamicLightColorScheme(LocalContext.current).primary))

/** Green where content is safe, and red elsewhere. */
@Preview(name = "Tall", showSystemUi = true, device = "$SMALL,cutout=tall,navigation=buttons")
@Preview(name = "Corner", showSystemUi = true, device = "$SMALL,cutout=corner")
@Preview(name = "Hole", showSystemUi = true, device = "$SMALL,cutout=punch_hole")
@Preview(name = "Turned", showSystemUi = true, device = "$SMALL,cutout=double,navigation=buttons,orientation=landscape")
@Composable
fun Safe() = Box(Modifier.fillMaxSize().background(Color.Red).safeDrawingPadding().background(Color.Green))
