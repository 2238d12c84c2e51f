package dev.composeproof.core

import androidx.compose.runtime.Composable
import dev.composeproof.core.generated.FrameworkResult
import dev.composeproof.core.generated.RenderRequest
import dev.composeproof.core.generated.Screen
import dev.composeproof.core.inspect.SemanticsWindow
import dev.composeproof.core.steps.Input

/** The part of rendering that differs between platforms. */
interface Renderer {
    /** Runs [block] on the thread that the platform's UI code expects. */
    fun <T> onUiThread(block: () -> T): T

    /** Called when `UserCode.loader` has been replaced. What the earlier code set up must not reach the new. */
    fun onNewUserCode() {}

    /** Resets the platform's own state that outlives a stage. */
    fun forgetEarlierPreviews() {}

    /** Android's `Context`. */
    val applicationContext: Any?
        get() = null

    /** Gets the platform ready for the request, before any of the user's code runs. */
    fun prepare(request: RenderRequest) {}

    /** Compose UI that shows the app widget which Glance's [content] describes. */
    fun hostWidget(screen: Screen, content: @Composable () -> Unit): @Composable () -> Unit =
        throw PreviewRefused("A Glance preview needs Android.")

    /** Shows [content] on the request's screen. The caller closes the stage. */
    fun open(request: RenderRequest, session: RenderSession, content: @Composable () -> Unit): Stage

    /** The windows of the open stage, from back to front. */
    fun windows(): List<SemanticsWindow>

    /** Sends events to the open stage. */
    fun input(stage: Stage): Input

    /** The results of the platform's own accessibility checks on the open stage. Null if it has no such checks. */
    fun frameworkResults(session: RenderSession, loader: ClassLoader): List<FrameworkResult>? = null
}

/** A virtual screen that shows one preview. Its time moves only when [drawFrame] is called. */
interface Stage : AutoCloseable {
    /** Whether a recomposition, layout, drawing or animation is waiting for a frame. */
    val needsFrame: Boolean

    /** The time of the next delayed message in the platform's own queue, if there is one. */
    val nextTimerMillis: Long?
        get() = null

    fun drawFrame(timeMillis: Long)

    /** The last frame, cropped to the preview. Null if the preview has no area. */
    fun capture(): Pixels?
}

/** Thrown when [message] fully explains why a preview cannot be rendered. The user is shown no stack trace. */
class PreviewRefused(override val message: String) : RuntimeException(message)
