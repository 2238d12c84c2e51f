package com.example.shop

import androidx.compose.foundation.background
import androidx.compose.foundation.clickable
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.size
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.platform.LocalInspectionMode
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.unit.dp

@Preview
@Composable
fun Applied() = Label("${System.getProperty("released.word")} ${LocalInspectionMode.current}")

@Preview
@Composable
fun Themed() = Label("Themed")

/** Its goldens were recorded with 0xFF3F51B5. */
@Preview
@Composable
fun Tolerated() = Box(Modifier.size(20.dp).background(Color(0xFF3F51B6)))

@Preview
@Composable
fun Excluded(): Unit = error("An excluded preview was rendered")

@Preview
@Composable
fun ExcludedAndTakenBack() = Label("Taken back")

@Preview
@Composable
fun Silenced() = Box(Modifier.size(10.dp).background(Color.Blue).clickable {})

@Preview
@Composable
fun Unlabelled() = Box(Modifier.size(10.dp).background(Color.Blue).clickable {})
