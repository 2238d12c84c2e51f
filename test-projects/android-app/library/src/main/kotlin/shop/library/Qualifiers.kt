package shop.library

import android.content.res.Configuration
import android.os.Build
import androidx.compose.foundation.background
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.size
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.res.colorResource
import androidx.compose.ui.res.pluralStringResource
import androidx.compose.ui.res.stringResource
import androidx.compose.ui.tooling.preview.Devices
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.unit.dp

@Composable
fun Swatch(color: Color) = Box(Modifier.size(20.dp).background(color))

@Preview(name = "Default")
@Preview(name = "German", locale = "de")
@Preview(name = "Night", uiMode = Configuration.UI_MODE_NIGHT_YES)
@Preview(name = "Tablet", device = Devices.PIXEL_TABLET)
@Preview(name = "Landscape", device = "spec:parent=pixel_5,orientation=landscape")
@Preview(name = "Watch", uiMode = Configuration.UI_MODE_TYPE_WATCH)
@Preview(name = "Arabic", locale = "ar")
@Composable
fun Selected() = Row {
    Swatch(colorResource(R.color.selected))
    Swatch(Color.Gray)
}

@Preview(name = "English", showBackground = true)
@Preview(name = "German large", showBackground = true, locale = "de", fontScale = 2f)
@Composable
fun Welcome() = Column {
    Text(stringResource(R.string.welcome))
    Text(pluralStringResource(R.plurals.items, 1, 1) + ", " + pluralStringResource(R.plurals.items, 3, 3))
}

/** As wide as the API level. */
@Preview(name = "Default", device = "spec:width=100px,height=100px,dpi=160")
@Preview(name = "Older", device = "spec:width=100px,height=100px,dpi=160", apiLevel = Build.VERSION_CODES.TIRAMISU)
@Preview(name = "Future", device = "spec:width=100px,height=100px,dpi=160", apiLevel = 99)
@Composable
fun ApiLevel() = Box(Modifier.size(Build.VERSION.SDK_INT.dp, 10.dp).background(Color.Red))
