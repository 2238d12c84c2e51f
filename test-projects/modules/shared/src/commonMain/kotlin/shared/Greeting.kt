@file:Suppress("DEPRECATION")

package shared

import androidx.compose.foundation.Image
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.text.BasicText
import androidx.compose.runtime.Composable
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.unit.dp
import org.jetbrains.compose.resources.painterResource
import org.jetbrains.compose.resources.stringResource
import org.jetbrains.compose.ui.tooling.preview.Preview

@Composable
fun Greeting() = Row(verticalAlignment = Alignment.CenterVertically) {
    Image(painterResource(Res.drawable.badge), null)
    BasicText(stringResource(Res.string.greeting), Modifier.padding(4.dp))
}

@Preview(name = "English", showBackground = true)
@Preview(name = "German", showBackground = true, locale = "de")
@Composable
private fun GreetingPreview() = Greeting()
