package com.example.shop

import androidx.compose.runtime.Composable
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.tooling.preview.PreviewLightDark
import androidx.compose.ui.tooling.preview.PreviewParameter
import androidx.compose.ui.tooling.preview.PreviewParameterProvider
import composeproof.MatrixTheme
import composeproof.PreviewMatrix

@Preview
@Composable
fun Plain() = Label("Plain")

@Preview(name = "Short")
@Preview(name = "A name: with / signs?", group = "Odd")
@Composable
fun Named() = Label("Named")

@Preview(widthDp = 90, heightDp = 40, showBackground = true, backgroundColor = 0xFFFFCC00)
@Preview(locale = "fr", fontScale = 1.5f, uiMode = 0x21)
@Preview(device = "id:pixel_8")
@Composable
fun Unnamed() = Label("Unnamed")

@Preview(name = "Narrow", widthDp = 60)
@Preview(name = "Wide", widthDp = 120)
annotation class Widths

@Widths
@PreviewLightDark
@Composable
fun Multi() = Label("Multi")

@Preview(name = "Größe 漢字")
@Composable
fun Предпросмотр() = Label("Привет")

object Owner {
    @Preview
    @Composable
    private fun Member() = Label("Member")
}

class Words : PreviewParameterProvider<String> {
    override val values = sequenceOf("One", "Two", "Three")
}

@Preview
@Composable
fun Provided(@PreviewParameter(Words::class, limit = 2) word: String) = Label(word)

class Counts : PreviewParameterProvider<Int> {
    override val values = sequenceOf(0, 7)

    override fun getDisplayName(index: Int) = listOf("Empty cart", "Full")[index]
}

@Preview(name = "Cart")
@Composable
fun Displayed(@PreviewParameter(Counts::class) count: Int) = Label("$count items")

object Samples {
    val Open = "Open"
    val Sent = "Sent"
}

@PreviewMatrix(locales = ["pt-BR"], themes = [MatrixTheme.DARK], samplesFrom = Samples::class)
@Composable
fun Sampled(state: String) = Label(state)
