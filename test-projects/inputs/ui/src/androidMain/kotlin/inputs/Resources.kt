package inputs

import android.animation.AnimatorInflater
import android.content.res.Resources.Theme
import android.graphics.drawable.ColorDrawable
import android.os.SystemClock
import android.util.TypedValue
import android.view.ContextThemeWrapper
import androidx.compose.foundation.text.BasicText
import androidx.compose.runtime.Composable
import androidx.compose.runtime.remember
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.platform.LocalContext
import androidx.compose.ui.res.stringResource
import androidx.compose.ui.text.TextStyle
import androidx.compose.ui.text.font.Font
import androidx.compose.ui.text.font.FontFamily
import androidx.core.content.ContextCompat
import org.jetbrains.compose.ui.tooling.preview.Preview

@Preview
@Composable
fun OfString() = Swatch(stringResource(R.string.tone))

@Preview
@Composable
fun OfOtherString() = Swatch(stringResource(R.string.other_tone))

@Preview
@Composable
fun OfQualifier() = Swatch(stringResource(R.string.qualified_tone))

@Preview
@Composable
fun OfAsset() = Swatch(LocalContext.current.assets.open("tone.txt").reader().readText())

/** Android caches the drawable, so the second preview never looks its colour up. */
@Composable
private fun Filled() = Swatch((LocalContext.current.getDrawable(R.drawable.fill) as ColorDrawable).color.toLong())

@Preview
@Composable
fun OfDrawableOne() = Filled()

@Preview
@Composable
fun OfDrawableTwo() = Filled()

/** Android caches an animator by its id, so the second preview never looks it up. */
@Composable
private fun Animated() {
    val animator = AnimatorInflater.loadAnimator(LocalContext.current.applicationContext, R.animator.fade)
    Swatch(if (animator.duration == 100L) GREEN else BLUE)
}

@Preview
@Composable
fun OfAnimatorOne() = Animated()

@Preview
@Composable
fun OfAnimatorTwo() = Animated()

/** AndroidX does the same with a list of colours. */
@Composable
private fun Stateful() {
    val states = ContextCompat.getColorStateList(LocalContext.current.applicationContext, R.color.states)!!
    Swatch(states.defaultColor.toLong())
}

@Preview
@Composable
fun OfStatesOne() = Stateful()

@Preview
@Composable
fun OfStatesTwo() = Stateful()

@Preview
@Composable
fun OfTheme() {
    val themed = ContextThemeWrapper(LocalContext.current, R.style.Child)
    Swatch(themed.obtainStyledAttributes(intArrayOf(android.R.attr.colorAccent)).getColor(0, 0).toLong())
}

@Composable
private fun Uptime() {
    println(remember { SystemClock.elapsedRealtime() })
    Verdict(true)
}

@Preview
@Composable
fun UptimeOne() = Uptime()

@Preview
@Composable
fun UptimeTwo() = Uptime()

/** Compose caches the font, so the second preview would never open it. */
@Composable
private fun Lettered() = BasicText("Wig", style = TextStyle(fontFamily = FontFamily(Font(R.font.face))))

@Preview
@Composable
fun OfFontOne() = Lettered()

@Preview
@Composable
fun OfFontTwo() = Lettered()

/** The renderer shares memory between the copies of a theme, which must not show. */
@Preview
@Composable
fun ThemeCopies() {
    val resources = LocalContext.current.resources
    val copyOf = { source: Theme -> resources.newTheme().apply { setTo(source) } }
    val hasAccent = { theme: Theme -> theme.resolveAttribute(android.R.attr.colorAccent, TypedValue(), true) }
    val (styled, overwritten, untouched) = List(3) { copyOf(resources.newTheme()) }
    styled.applyStyle(android.R.style.Theme_Material, true)
    overwritten.setTo(styled)
    // Robolectric clears nothing here, though Android would. Released goldens may show that.
    overwritten.setTo(untouched)
    Verdict(listOf(styled, overwritten, untouched).map(hasAccent) == listOf(true, true, false))
}
