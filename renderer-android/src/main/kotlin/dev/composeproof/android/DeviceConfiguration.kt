package dev.composeproof.android

import android.content.res.Configuration
import android.content.res.Resources
import android.view.Display
import dev.composeproof.core.density
import dev.composeproof.core.generated.Screen
import dev.composeproof.core.isDark
import dev.composeproof.core.pseudo.PseudoLocale
import org.robolectric.RuntimeEnvironment
import org.robolectric.shadows.ShadowDisplayManager
import org.robolectric.util.ReflectionHelpers
import org.robolectric.util.ReflectionHelpers.ClassParameter
import java.util.function.Consumer
import kotlin.math.roundToInt

private val UI_MODE_QUALIFIERS = mapOf(
    Configuration.UI_MODE_TYPE_DESK to "desk",
    Configuration.UI_MODE_TYPE_CAR to "car",
    Configuration.UI_MODE_TYPE_TELEVISION to "television",
    Configuration.UI_MODE_TYPE_APPLIANCE to "appliance",
    Configuration.UI_MODE_TYPE_WATCH to "watch",
    Configuration.UI_MODE_TYPE_VR_HEADSET to "vrheadset",
)

/** Configures Robolectric's device for [screen]. Every value is set, so none is left over from an earlier preview. */
internal fun configureDevice(screen: Screen) {
    PseudoStrings.remove()
    RuntimeEnvironment.setQualifiers(qualifiersOf(screen))
    RuntimeEnvironment.setFontScale(screen.fontScale)

    // Qualifiers give a size in whole dp, which can be a pixel off.
    resizeDisplay(screen)
    for (resources in listOf(Resources.getSystem(), RuntimeEnvironment.getApplication().resources)) {
        resources.displayMetrics.widthPixels = screen.width
        resources.displayMetrics.heightPixels = screen.height
    }
    SystemBars.install(screen)
    PseudoLocale.of(screen.locale)?.let(PseudoStrings::install)
}

/** Robolectric's public setters would change the display once for each of these values, which is slow. */
private fun resizeDisplay(screen: Screen) {
    val resize = Consumer<Any> { display ->
        for (field in listOf("appWidth", "logicalWidth")) ReflectionHelpers.setField(display, field, screen.width)
        for (field in listOf("appHeight", "logicalHeight")) ReflectionHelpers.setField(display, field, screen.height)
    }
    ReflectionHelpers.callStaticMethod<Unit?>(
        ShadowDisplayManager::class.java,
        "changeDisplay",
        ClassParameter.from(Int::class.java, Display.DEFAULT_DISPLAY),
        ClassParameter.from(Consumer::class.java, resize),
    )
}

/** The resource qualifiers for [screen], in the order that Android requires. */
private fun qualifiersOf(screen: Screen): String {
    val (widthDp, heightDp) = listOf(screen.width, screen.height).map { maxOf(1, (it / screen.density).roundToInt()) }
    return listOfNotNull(
        "b+${screen.locale.replace('-', '+')}",
        if (screen.rightToLeft) "ldrtl" else "ldltr",
        "sw${minOf(widthDp, heightDp)}dp",
        "w${widthDp}dp",
        "h${heightDp}dp",
        if (screen.round) "round" else "notround",
        if (widthDp > heightDp) "land" else "port",
        UI_MODE_QUALIFIERS[screen.uiMode and Configuration.UI_MODE_TYPE_MASK],
        if (screen.isDark) "night" else "notnight",
        "${screen.dpi}dpi",
    ).joinToString("-")
}
