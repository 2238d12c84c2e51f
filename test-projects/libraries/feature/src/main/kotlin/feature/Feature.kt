package feature

import androidx.compose.foundation.background
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.size
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.res.colorResource
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.unit.dp

@Preview
@Composable
fun OwnColorGreen() = Box(Modifier.size(40.dp).background(colorResource(R.color.of_feature)))

@Preview
@Composable
fun BaseColorGreen() = Box(Modifier.size(40.dp).background(colorResource(cases.base.R.color.of_base)))
