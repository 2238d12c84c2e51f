package dev.composeproof.core

import androidx.compose.runtime.Composable
import dev.composeproof.agent.Recording
import dev.composeproof.core.call.previewContent
import dev.composeproof.core.capture.ImageCapturer
import dev.composeproof.core.components.CallReader
import dev.composeproof.core.components.ComposedFunctions
import dev.composeproof.core.components.ParameterReader
import dev.composeproof.core.generated.Inspection
import dev.composeproof.core.generated.RenderRequest
import dev.composeproof.core.generated.RenderResult
import dev.composeproof.core.inspect.Inspector
import dev.composeproof.core.time.uiThread
import java.util.Locale
import java.util.TimeZone

private val RUNS_FRAMEWORK = setOf("accessibility", "everything")

/** Renders one preview in the current session. Call it on the renderer's UI thread. */
internal fun renderPreview(request: RenderRequest, renderer: Renderer, loader: ClassLoader): RenderResult {
    val session = RenderSession.current
    uiThread = Thread.currentThread()
    Thread.setDefaultUncaughtExceptionHandler { _, thrown -> session.failUncaught(thrown) }
    // Set for every preview, so that neither the machine's defaults nor an earlier preview can affect the image.
    Locale.setDefault(Locale.forLanguageTag(request.screen.locale))
    TimeZone.setDefault(TimeZone.getTimeZone("UTC"))

    renderer.prepare(request)
    val preview = previewContent(request, renderer, loader)
    val composed = ComposedFunctions.start()
    val calls = when (request.inspect) {
        "components", "everything" -> CallReader(ParameterReader(loader))
        "layout" -> CallReader(parameters = null)
        else -> null
    }
    val content: @Composable () -> Unit = if (calls == null) preview else ({ calls.Watch(preview) })
    // The reader sets a flag of Compose, which must not reach the next preview even if this one fails to open.
    val (stage, outcome) = calls.use {
        val stage = renderer.open(request, session) { PreviewLocals(request.inspectionMode, content) }
        stage to runCatching { captureImage(request, stage, renderer, session, loader, calls) }
    }
    closeStage(stage, session)
    val (pixels, failedStep, inspection) = outcome.getOrThrow()
    session.throwIfFailed()

    Recording.paused { pixels.writeTo(request.pixelsFile) }
    return RenderResult(
        width = pixels.width,
        height = pixels.height,
        warnings = session.warnings.toList(),
        failedStep = failedStep,
        missingFonts = session.missingFonts.sorted().ifEmpty { null },
        uncoveredCharacters = session.uncoveredCodePoints.sorted().joinToString("", transform = Character::toString),
        arguments = session.arguments,
        composed = composed.list(),
        inspection = inspection,
    )
}

private data class CapturedImage(val pixels: Pixels, val failedStep: String?, val inspection: Inspection? = null)

/** Captures the image and then reads the semantics. In this order, reading them cannot change a pixel. */
private fun captureImage(
    request: RenderRequest,
    stage: Stage,
    renderer: Renderer,
    session: RenderSession,
    loader: ClassLoader,
    calls: CallReader?,
): CapturedImage {
    val wanted = request.inspect
    val inspector = Inspector(renderer::windows)
    // A long capture's semantics must be read while it scrolls, which is too costly for a mere explanation.
    val isLong = request.capture.scroll?.to == "long"
    val whileScrolling = inspector.takeIf { wanted != null && wanted != "change" }
    val capturer = ImageCapturer(stage, request.screen, session, whileScrolling) { renderer.input(stage) }
    val pixels = capturer.take(request.capture)
    // A preview may have interrupted this thread, which must still close its stage.
    Thread.interrupted()
    if (wanted == null) return CapturedImage(pixels, capturer.failedStep)

    fun inspect() = Inspection(
        if (wanted == "layout") emptyList() else inspector.roots(capturer.lastShot),
        if (wanted in RUNS_FRAMEWORK && !isLong) renderer.frameworkResults(session, loader) else null,
        if (isLong) null else calls?.read(renderer.windows(), capturer.lastShot),
    )
    val inspection = when {
        wanted != "change" -> inspect()

        isLong -> null

        // Here the semantics only help to explain a changed image, so failing to read them must not fail the render.
        else -> runCatching(::inspect).getOrNull()
    }
    return CapturedImage(pixels, capturer.failedStep, inspection)
}

private fun closeStage(stage: Stage, session: RenderSession) {
    runCatching {
        stage.close()
        // Compose keeps the whole UI in memory, through a global observer, until its cancelled coroutines have run.
        session.dispatcher.runDue()
    }.onFailure {
        // A stage that did not close fully would appear in the next preview's image.
        session.needsNewWorker = true
        session.fail(it)
    }
}
