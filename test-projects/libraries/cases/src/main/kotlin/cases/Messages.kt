package cases

import androidx.annotation.ColorRes
import androidx.annotation.DrawableRes
import androidx.annotation.PluralsRes
import androidx.annotation.StringRes
import androidx.compose.foundation.Image
import androidx.compose.foundation.background
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.width
import androidx.compose.foundation.lazy.LazyColumn
import androidx.compose.foundation.lazy.LazyRow
import androidx.compose.foundation.lazy.items
import androidx.compose.material3.Card
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.res.colorResource
import androidx.compose.ui.res.painterResource
import androidx.compose.ui.res.pluralStringResource
import androidx.compose.ui.res.stringResource
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.unit.dp

@Preview
@Composable
fun InItems() = LazyColumn {
    items(listOf(1)) {
        error("Thrown in an item")
    }
}

@Preview
@Composable
fun InLibraryCode() {
    Text(emptyList<String>().first { it.isEmpty() })
}

@Preview(widthDp = 210, showBackground = true)
@Composable
fun CutCard() = LazyRow {
    items(3) { Card({}, Modifier.width(200.dp)) { Text("Story $it", Modifier.padding(24.dp)) } }
}

@Composable
fun Tile(@DrawableRes icon: Int, @StringRes title: Int, @ColorRes color: Int) {
    Image(painterResource(icon), null, Modifier.background(colorResource(color)))
    Text(stringResource(title))
}

@Composable
fun Plurals(@PluralsRes title: Int) = Text(pluralStringResource(title, 1))
