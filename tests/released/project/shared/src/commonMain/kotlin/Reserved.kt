// Windows has no file whose name starts with "aux.".
package aux

import androidx.compose.runtime.Composable
import androidx.compose.ui.tooling.preview.Preview
import com.example.shop.Label

@Preview
@Composable
fun Reserved() = Label("Reserved")
