package dev.composeproof.android

import android.appwidget.AppWidgetHostView
import android.content.Context
import android.os.Bundle
import android.widget.RemoteViews
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.produceState
import androidx.compose.ui.platform.LocalContext
import androidx.compose.ui.unit.DpSize
import androidx.compose.ui.unit.dp
import androidx.compose.ui.viewinterop.AndroidView
import dev.composeproof.core.PreviewRefused
import dev.composeproof.core.call.invokeUnwrapped
import dev.composeproof.core.call.optionalClass
import dev.composeproof.core.density
import dev.composeproof.core.generated.Screen
import org.robolectric.util.ReflectionHelpers
import kotlin.coroutines.intrinsics.suspendCoroutineUninterceptedOrReturn

/** Has Glance turn [content] into `RemoteViews`, and shows them as a launcher would. */
@Composable
internal fun GlanceHost(screen: Screen, content: @Composable () -> Unit) {
    val context = LocalContext.current
    val size = DpSize((screen.width / screen.density).dp, (screen.height / screen.density).dp)
    val composed by produceState<RemoteViews?>(null) { value = remoteViewsOf(context, size, content) }
    val remoteViews = composed ?: return
    AndroidView({ AppWidgetHostView(it).apply { addView(remoteViews.apply(it, this)) } })
}

/** By reflection, since the renderer is not compiled against Glance. */
private suspend fun remoteViewsOf(context: Context, size: DpSize, content: @Composable () -> Unit): RemoteViews {
    val type = optionalClass("androidx.glance.appwidget.GlanceRemoteViews")
        ?: throw PreviewRefused("A Glance preview needs androidx.glance:glance-appwidget among the dependencies.")
    val compose = type.methods.first { it.name.startsWith("compose-") && !it.isSynthetic }
    val packedSize = ReflectionHelpers.getField<Long>(size, "packedValue")
    val result = suspendCoroutineUninterceptedOrReturn<Any> { continuation ->
        val composer = type.getConstructor().newInstance()
        compose.invokeUnwrapped(composer, context, packedSize, null, Bundle(), content, continuation)
    }
    return ReflectionHelpers.callInstanceMethod(result, "getRemoteViews")
}
