package captures

import androidx.compose.foundation.background
import androidx.compose.foundation.horizontalScroll
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.size
import androidx.compose.foundation.lazy.LazyColumn
import androidx.compose.foundation.lazy.rememberLazyListState
import androidx.compose.foundation.rememberScrollState
import androidx.compose.foundation.verticalScroll
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.unit.dp
import composeproof.CaptureScroll
import composeproof.ScrollCapture
import kit.SMALL
import kit.ScrollMode
import kit.ScrollingPreview
import kit.Verdict

/** 50 pixels square, with its index in the red channel. */
@Composable
private fun Item(index: Int) = Box(Modifier.size(50.dp).background(Color(index * 10 % 256, 0, 255)))

@Preview(device = SMALL)
@CaptureScroll(ScrollCapture.TOP, ScrollCapture.END, ScrollCapture.LONG)
@Composable
fun WithBars() = Column {
    Verdict()
    LazyColumn(Modifier.weight(1f), rememberLazyListState(3)) { items(21) { Item(it) } }
    Verdict()
}

@Preview(device = SMALL)
@ScrollingPreview(modes = [ScrollMode.LONG])
@Composable
fun Plain() = Column(Modifier.verticalScroll(rememberScrollState())) { repeat(11) { Item(it) } }

@Preview(device = SMALL)
@ScrollingPreview(modes = [ScrollMode.LONG], maxScrollPx = 200)
@Composable
fun Limited() = LazyColumn { items(Int.MAX_VALUE) { Item(it) } }

@Preview(device = SMALL)
@CaptureScroll
@Composable
fun Reversed() = LazyColumn(reverseLayout = true) { items(11) { Item(it) } }

@Preview(device = SMALL)
@CaptureScroll(horizontal = true)
@Composable
fun Sideways() = Row(Modifier.horizontalScroll(rememberScrollState())) { repeat(11) { Item(it) } }

@Preview(device = SMALL)
@ScrollingPreview
@Composable
fun Still() = Verdict()
