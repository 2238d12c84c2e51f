package cases

import androidx.compose.material3.ExperimentalMaterial3Api
import androidx.compose.material3.rememberDatePickerState
import androidx.compose.runtime.Composable
import androidx.compose.ui.tooling.preview.Preview
import com.airbnb.lottie.compose.LottieAnimation
import com.airbnb.lottie.compose.LottieCompositionSpec
import com.airbnb.lottie.compose.rememberLottieComposition
import java.time.Instant

/** Lottie parses the file on an executor of its own. */
@Preview
@Composable
fun LottieGreen() = OnRed { modifier ->
    LottieAnimation(rememberLottieComposition(LottieCompositionSpec.RawRes(R.raw.tile)).value, modifier)
}

/** Material asks for today's date by itself. */
@OptIn(ExperimentalMaterial3Api::class)
@Preview
@Composable
fun DatePickerGreen() =
    Verdict(rememberDatePickerState().displayedMonthMillis == Instant.parse("2025-01-01T00:00:00Z").toEpochMilli())
