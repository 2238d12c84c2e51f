// Each capture ends in what it expects, so one that renders is right.
package steps

import androidx.compose.foundation.background
import androidx.compose.foundation.clickable
import androidx.compose.foundation.combinedClickable
import androidx.compose.foundation.hoverable
import androidx.compose.foundation.interaction.MutableInteractionSource
import androidx.compose.foundation.interaction.collectIsHoveredAsState
import androidx.compose.foundation.interaction.collectIsPressedAsState
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.fillMaxSize
import androidx.compose.foundation.layout.height
import androidx.compose.foundation.layout.size
import androidx.compose.foundation.lazy.LazyColumn
import androidx.compose.foundation.pager.HorizontalPager
import androidx.compose.foundation.pager.rememberPagerState
import androidx.compose.foundation.rememberScrollState
import androidx.compose.foundation.verticalScroll
import androidx.compose.material3.Button
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.remember
import androidx.compose.runtime.setValue
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.platform.testTag
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.unit.dp
import kotlinx.coroutines.delay

@Preview(widthDp = 160, showBackground = true)
@CaptureAfter(name = "Start")
@CaptureAfter("click:Add", "click:Add", "expect:Count 2", name = "Click")
@CaptureAfter("longClick:Hold", "expect:Count 10", name = "Long click")
@CaptureAfter("press:Add", "expect:Pressed", "expect:Count 0", name = "Press")
@CaptureAfter("press:Add", "click:Hold", "expectNo:Pressed", "expect:Count 100", name = "Press ends")
@CaptureAfter("hover:Hover", "expect:Hovered", "hover:Hold", "expectNo:Hovered", name = "Hover")
@CaptureAfter("click:Disabled", "click:Covered", "expect:Count 0", name = "Out of reach")
@CaptureAfter("click:Twin#2", "expect:Count 7", name = "Numbered")
@CaptureAfter("click:Add", "expect:Count 1", "click:Add", name = "Film", animated = true)
@Composable
fun Counter() = Column {
    var count by remember { mutableStateOf(0) }
    val button = remember { MutableInteractionSource() }
    val label = remember { MutableInteractionSource() }
    Text("Count $count")
    Button({ count++ }, interactionSource = button) { Text("Add") }
    Text("Hold", Modifier.combinedClickable(onLongClick = { count += 10 }) { count += 100 })
    Text("Hover", Modifier.hoverable(label))
    Button({ count++ }, enabled = false) { Text("Disabled") }
    Box {
        Button({ count++ }) { Text("Covered") }
        Box(Modifier.matchParentSize().background(Color(0x80FF0000)).clickable(null, null) {})
    }
    for (step in listOf(5, 7)) Text("Twin", Modifier.size(48.dp).clickable { count += step })
    Text(if (button.collectIsPressedAsState().value) "Pressed" else "Idle")
    Text(if (label.collectIsHoveredAsState().value) "Hovered" else "Away")
}

@Preview(widthDp = 160, heightDp = 300, showBackground = true)
@CaptureAfter("expectNo:Item 60", "scrollTo:Item 60", "scrollTo:Item 3", "expect:Item 3", name = "Lazy")
@CaptureAfter("expectNo:Line 30", "scrollTo:Line 30", "expect:Line 30", name = "Plain")
@CaptureAfter("swipeUp:list", "expectNo:Item 0", name = "Swipe up")
@CaptureAfter("swipeLeft:Page 0", "expect:Page 1", "swipeRight:Page 1", "expect:Page 0", name = "Pages")
@Composable
fun Lists() = Column {
    HorizontalPager(rememberPagerState { 3 }, Modifier.height(60.dp)) { Text("Page $it", Modifier.fillMaxSize()) }
    Column(Modifier.height(100.dp).verticalScroll(rememberScrollState())) { repeat(40) { Text("Line $it") } }
    LazyColumn(Modifier.testTag("list")) { items(100) { Text("Item $it") } }
}

@Preview(showBackground = true)
@CaptureAfter("expect:Early", "wait:60000", "expect:Late")
@Composable
fun Slow() {
    var text by remember { mutableStateOf("Early") }
    LaunchedEffect(Unit) {
        delay(50_000)
        text = "Late"
    }
    Text(text)
}
