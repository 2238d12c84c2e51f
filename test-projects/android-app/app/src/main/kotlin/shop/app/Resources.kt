package shop.app

import android.widget.TextView
import androidx.compose.foundation.Image
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.size
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.platform.LocalContext
import androidx.compose.ui.res.painterResource
import androidx.compose.ui.res.stringResource
import androidx.compose.ui.text.font.Font
import androidx.compose.ui.text.font.FontFamily
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.unit.dp
import androidx.compose.ui.viewinterop.AndroidView
import shop.library.Swatch
import androidx.compose.ui.R as ComposeR
import shop.library.R as LibraryR

@Preview
@Composable
fun Drawables() = Row {
    Image(painterResource(LibraryR.drawable.diamond), null)
    Image(painterResource(R.drawable.tile), null, Modifier.size(24.dp))
}

@Preview(showBackground = true)
@Composable
fun Texts() = Column(Modifier.padding(8.dp)) {
    Text(stringResource(LibraryR.string.welcome), fontFamily = FontFamily(Font(R.font.blocks)))
    Text(stringResource(ComposeR.string.close_drawer))
    AndroidView({ context -> TextView(context).apply { text = "A view in ${context.packageName}" } })
}

@Preview
@Composable
fun Asset() {
    val hex = LocalContext.current.assets.open("accent.txt").reader().use { it.readText().trim() }
    Swatch(Color(hex.toLong(16)))
}

@Preview
@Composable
fun Tier() = Swatch(Color(BuildConfig.TIER_COLOR))
