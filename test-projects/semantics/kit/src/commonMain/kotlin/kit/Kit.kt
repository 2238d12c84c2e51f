package kit

import androidx.compose.foundation.background
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.size
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.unit.dp

const val KIT_WIDTH = 24

/** One pixel to a dp, on a small screen. */
const val SMALL = "spec:width=200px,height=300px,dpi=160"

/** Most cases draw this: green when they got what they should, and red otherwise. */
@Composable
fun Verdict(ok: Boolean = true) = Box(Modifier.size(20.dp).background(if (ok) Color.Green else Color.Red))

/** Kept at run time, as Wear's multipreviews are. */
@Retention(AnnotationRetention.RUNTIME)
@Preview(name = "Kit", widthDp = KIT_WIDTH)
annotation class KitPreview

@Composable
fun KitTheme(color: Color = Color.Blue, content: @Composable () -> Unit) =
    Box(Modifier.background(color).padding(4.dp)) { content() }
