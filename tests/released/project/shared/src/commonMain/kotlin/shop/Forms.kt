package com.example.shop

import androidx.compose.animation.core.Animatable
import androidx.compose.animation.core.LinearEasing
import androidx.compose.animation.core.tween
import androidx.compose.foundation.background
import androidx.compose.foundation.rememberScrollState
import androidx.compose.foundation.verticalScroll
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.height
import androidx.compose.foundation.layout.offset
import androidx.compose.foundation.layout.size
import androidx.compose.foundation.text.BasicText
import androidx.compose.runtime.Composable
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.remember
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.text.TextStyle
import androidx.compose.ui.text.font.FontFamily
import androidx.compose.ui.text.font.FontStyle
import androidx.compose.ui.text.font.FontWeight
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.unit.dp
import composeproof.CaptureAnimation
import composeproof.CaptureAt
import composeproof.CaptureScroll
import composeproof.Generate
import composeproof.ScrollCapture

@Preview(widthDp = 170)
@Composable
fun Texts() = Column(Modifier.background(Color.White)) {
    BasicText("Sphinx of black quartz, judge my vow")
    BasicText("Bold italic", style = TextStyle(fontWeight = FontWeight.Bold, fontStyle = FontStyle.Italic))
    BasicText("Serif", style = TextStyle(fontFamily = FontFamily.Serif))
    BasicText("Monospace", style = TextStyle(fontFamily = FontFamily.Monospace))
    BasicText("Cursive", style = TextStyle(fontFamily = FontFamily.Cursive))
    BasicText("مرحبا שלום नमस्ते ไทย")
    BasicText("漢字 ☕ → ∑")
}

@Composable
private fun Slider() {
    val position = remember { Animatable(0f) }
    LaunchedEffect(Unit) { position.animateTo(40f, tween(400, easing = LinearEasing)) }
    Box(Modifier.size(50.dp, 10.dp).background(Color.White)) {
        Box(Modifier.offset(position.value.dp).size(10.dp).background(Color.Red))
    }
}

@Preview
@Composable
fun Settled() = Slider()

@Preview
@CaptureAt(0, 200)
@Composable
fun Timed() = Slider()

@Preview
@CaptureAnimation(toMillis = 400, frameMillis = 100)
@Composable
fun Animated() = Slider()

@Preview
@CaptureScroll(ScrollCapture.END, ScrollCapture.LONG)
@Composable
fun Scrolled() = Column(Modifier.height(50.dp).verticalScroll(rememberScrollState())) {
    repeat(4) { Label("Row $it") }
}

data class Order(val customer: String, val email: String, val parcels: Int, val isPaid: Boolean, val tags: List<String>)

@Preview(widthDp = 200)
@Composable
fun Generated(@Generate order: Order) = Label(order.toString())
