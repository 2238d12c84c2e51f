import androidx.compose.runtime.Composable
import androidx.compose.ui.tooling.preview.Preview
import com.example.shop.Label

@Preview
@Composable
fun NoPackage() = Label("No package")
