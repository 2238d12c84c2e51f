package cases

import android.content.Context
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.ui.tooling.preview.Preview
import androidx.hilt.navigation.compose.hiltViewModel
import androidx.lifecycle.ViewModel

class PlainModel : ViewModel()

class InjectedModel(val service: Runnable) : ViewModel()

@Preview
@Composable
fun PlainModelGreen() = Verdict(hiltViewModel<PlainModel>().getCloseable<AutoCloseable>("") == null)

@Preview
@Composable
fun Injected() = Text("${hiltViewModel<InjectedModel>().service}")

private var title: String? = null

fun setUpPreviews(context: Context) {
    title = context.getString(R.string.title)
}

@Preview
@Composable
fun AfterSetUpGreen() = Verdict(title == "A title")
