package inputs

import androidx.compose.runtime.Composable
import org.jetbrains.compose.ui.tooling.preview.Preview
import java.net.URI
import javax.swing.ImageIcon

/** AWT would keep the image, so that the second preview is never seen to read it. */
@Composable
private fun Icon() = Swatch(if (ImageIcon(URI("file:data/icon.png").toURL()).iconWidth == 1) GREEN else BLUE)

@Preview
@Composable
fun OfIconOne() = Icon()

@Preview
@Composable
fun OfIconTwo() = Icon()
