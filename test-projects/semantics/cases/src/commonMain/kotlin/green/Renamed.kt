@file:JvmName("AnotherName")
@file:JvmMultifileClass

package green

import androidx.compose.runtime.Composable
import kit.Verdict
import androidx.compose.ui.tooling.preview.Preview as Shot

@Shot
@Composable
@JvmName("other")
fun Aliased() = Verdict()
