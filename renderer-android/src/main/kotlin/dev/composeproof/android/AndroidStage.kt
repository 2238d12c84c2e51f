package dev.composeproof.android

import android.graphics.drawable.ColorDrawable
import android.os.SystemClock
import android.view.inspector.WindowInspector
import androidx.compose.runtime.BroadcastFrameClock
import androidx.compose.runtime.Composable
import androidx.compose.runtime.Recomposer
import androidx.compose.ui.platform.ComposeView
import androidx.compose.ui.unit.IntSize
import dev.composeproof.core.Pixels
import dev.composeproof.core.PreviewFrame
import dev.composeproof.core.RenderSession
import dev.composeproof.core.Stage
import dev.composeproof.core.generated.Screen
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.CoroutineStart
import kotlinx.coroutines.launch
import org.robolectric.android.controller.ActivityController
import java.util.concurrent.TimeUnit

/** A new activity with the preview in its top left corner, recomposed on the session's clock rather than Android's. */
internal class AndroidStage(
    private val screen: Screen,
    theme: PreviewTheme,
    private val session: RenderSession,
    content: @Composable () -> Unit,
) : Stage {
    private val frameClock = BroadcastFrameClock()
    private val recomposer = Recomposer(session.coroutineContext + frameClock)
    private val controller = ActivityController.of(PreviewActivity(theme)).setup()
    private val activity = controller.get()
    private val startUptime = SystemClock.uptimeMillis()
    private var composeView: ComposeView? = null
    private val focus = WindowFocus()
    private val preview = PreviewFrame(screen, content)

    override val needsFrame: Boolean
        get() = recomposer.hasPendingWork || frameClock.hasAwaiters || MainLooper.isBusy

    override val nextTimerMillis: Long?
        get() = MainLooper.nextMessageMillis?.minus(startUptime)

    override fun drawFrame(timeMillis: Long) {
        if (composeView == null) show()
        MainLooper.runFrame(startUptime + timeMillis)
        session.dispatcher.advanceTo(timeMillis)
        frameClock.sendFrame(TimeUnit.MILLISECONDS.toNanos(timeMillis))
        // Lays out what was just recomposed.
        MainLooper.runFrame()
        for (window in OpenWindow.all()) {
            if (session.fixedInputs != null) window.showToViews()
            window.record()
        }
        focus.moveToFront()
    }

    override fun capture(): Pixels? {
        val windows = OpenWindow.all()
        val size = windows.filter { it.view != activity.window.decorView }.fold(preview.size, ::growToInclude)
        if (size.width == 0 || size.height == 0) return null
        return drawToPixels(size, screen) { canvas ->
            if (screen.showBackground) {
                val background = screen.backgroundColor?.let { ColorDrawable(it.toInt()) } ?: activity.themeBackground
                background.apply { setBounds(0, 0, size.width, size.height) }.draw(canvas)
            }
            windows.forEach { it.draw(canvas) }
            @Suppress("DEPRECATION")
            SystemBars.draw(canvas, screen, activity.window.decorView.rootWindowInsets.stableInsets)
            Cutout.of(screen)?.draw(canvas)
        }
    }

    override fun close() {
        composeView?.disposeComposition()
        recomposer.cancel()
        controller.close()
        if (session.fixedInputs != null) cancelAnimators()
        MainLooper.runFrame()
        WindowInspector.getGlobalWindowViews().forEach(activity.windowManager::removeViewImmediate)
        MainLooper.dropDelayedMessages()
    }

    private fun show() {
        CoroutineScope(session.coroutineContext + frameClock).launch(start = CoroutineStart.UNDISPATCHED) {
            recomposer.runRecomposeAndApplyChanges()
        }
        Cutout.of(screen)?.addInsetsTo(activity.window.decorView)
        val view = ComposeView(activity).also { composeView = it }
        view.setParentCompositionContext(recomposer)
        view.setContent { preview.Show() }
        activity.setContentView(view)
    }

    /**
     * A dialog dims the whole screen, so it needs all of it. A popup needs the image to reach only its own far corner.
     */
    private fun growToInclude(size: IntSize, window: OpenWindow): IntSize {
        if (window.dimAmount > 0) return IntSize(screen.width, screen.height)
        val bounds = window.bounds
        return IntSize(
            bounds.right.coerceIn(size.width, screen.width),
            bounds.bottom.coerceIn(size.height, screen.height),
        )
    }
}
