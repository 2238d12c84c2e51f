package com.example.shop

import androidx.compose.foundation.background
import androidx.compose.foundation.isSystemInDarkTheme
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.text.BasicText
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.text.TextStyle
import androidx.compose.ui.unit.dp

@Composable
fun Frame(content: @Composable () -> Unit) = Box(Modifier.background(Color(0xFF00897B)).padding(2.dp)) { content() }

@Composable
fun Label(text: String) {
    val isDark = isSystemInDarkTheme()
    val paper = Modifier.background(if (isDark) Color.Black else Color.White).padding(4.dp)
    BasicText(text, paper, TextStyle(color = if (isDark) Color.White else Color.Black))
}
