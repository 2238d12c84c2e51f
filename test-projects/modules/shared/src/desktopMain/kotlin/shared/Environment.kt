package shared

import androidx.compose.foundation.Image
import androidx.compose.foundation.background
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.size
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.tooling.preview.PreviewLightDark
import androidx.compose.ui.unit.dp
import kotlinx.coroutines.runBlocking
import org.jetbrains.compose.resources.getString
import org.jetbrains.compose.resources.painterResource
import org.jetbrains.compose.resources.stringResource

@PreviewLightDark
@Composable
fun Badge() = Image(painterResource(Res.drawable.badge), null)

@Preview(name = "English")
@Preview(name = "German", locale = "de")
@Composable
fun Flag() = Row {
    val outsideComposition = runBlocking { getString(Res.string.flag) }
    for (hex in listOf(stringResource(Res.string.flag), outsideComposition)) {
        Box(Modifier.size(20.dp).background(Color(hex.toLong(16))))
    }
}
