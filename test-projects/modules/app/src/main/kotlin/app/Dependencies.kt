@file:Suppress("DEPRECATION")

package app

import androidx.compose.desktop.ui.tooling.preview.Preview
import androidx.compose.runtime.Composable
import androidx.compose.ui.graphics.Color
import shared.Greeting
import tokens.BrandSwatch
import tokens.Swatch

@Preview
@Composable
private fun DesktopAnnotation() = BrandSwatch()

@Preview
@Composable
fun OtherModulesResources() = Greeting()

@Preview
@Composable
fun JavaResource() {
    val hex = checkNotNull(object {}.javaClass.getResource("/accent.txt")).readText().trim()
    Swatch(Color(hex.toLong(16)))
}

@Composable
fun NotAPreview() = Swatch(Color.Red)
