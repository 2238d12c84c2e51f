package phone

import androidx.compose.foundation.background
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.size
import androidx.compose.foundation.text.BasicText
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.platform.LocalInspectionMode
import androidx.compose.ui.res.stringResource
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.unit.dp

@Composable
fun Frame(content: @Composable () -> Unit) = Box(Modifier.background(Color(0xFFFFB300)).padding(2.dp)) { content() }

@Preview
@Composable
fun Welcome() = BasicText("${stringResource(R.string.welcome)} ${LocalInspectionMode.current}")

@Preview(apiLevel = 35)
@Composable
fun LeftIn() = Box(Modifier.size(20.dp).background(Color.Red))

@Preview
@Composable
fun LeftOut(): Unit = error("An excluded preview was rendered")
