package dev.composeproof.core

import dev.composeproof.core.call.previewContent
import dev.composeproof.core.capture.Photographer
import dev.composeproof.core.generated.Inspection
import dev.composeproof.core.generated.RenderRequest
import dev.composeproof.core.generated.RenderResult
import dev.composeproof.core.inspect.Inspector
import dev.composeproof.core.time.uiThread
import java.io.File
import java.util.Locale
import java.util.TimeZone

/** Renders one preview. Call it on the renderer's UI thread. */
internal fun renderPreview(request: RenderRequest, renderer: Renderer, loader: ClassLoader): RenderResult {
    val session = RenderSession.begin()
    uiThread = Thread.currentThread()
    Thread.setDefaultUncaughtExceptionHandler { _, thrown -> session.failUncaught(thrown) }
    // Set for every preview: neither the host nor an earlier preview may show through.
    Locale.setDefault(Locale.forLanguageTag(request.screen.locale))
    TimeZone.setDefault(TimeZone.getTimeZone("UTC"))

    val preview = previewContent(request, loader)
    val stage = renderer.open(request, session) { PreviewLocals(request.inspectionMode, preview) }
    val outcome = runCatching { photograph(request, stage, renderer, session, loader) }
    takeDown(stage, session)
    val (pixels, hash, inspection) = outcome.getOrThrow()
    session.throwIfFailed()

    if (hash !in request.knownHashes) File(request.pixelsFile).writeBytes(pixels.rgba)
    return RenderResult(pixels.width, pixels.height, hash, session.warnings.toList(), session.arguments, inspection)
}

private data class Photograph(val pixels: Pixels, val hash: String, val inspection: Inspection? = null)

/** Inspecting comes after the picture, so it cannot change a pixel. */
private fun photograph(
    request: RenderRequest,
    stage: Stage,
    renderer: Renderer,
    session: RenderSession,
    loader: ClassLoader,
): Photograph {
    val wanted = request.inspect
    val inspector = Inspector(renderer::windows)
    // A long capture must be read while it scrolls, before anyone knows whether its pixels are new.
    val isLong = request.capture.scroll?.to == "long"
    val photographer = Photographer(stage, request.screen, session, inspector.takeIf { wanted?.onlyIfNew == false })
    val pixels = photographer.take(request.capture)
    val hash = pixels.hash()
    if (wanted == null) return Photograph(pixels, hash)

    fun inspect() = Inspection(
        inspector.roots(photographer.lastShot),
        if (wanted.frameworkChecks == true && !isLong) renderer.frameworkResults(session, loader) else null,
    )
    val inspection = when {
        !wanted.onlyIfNew -> inspect()

        isLong || hash in request.knownHashes -> null

        // It only explains a new image, so a fault in it must not cost that image.
        else -> runCatching(::inspect).getOrNull()
    }
    return Photograph(pixels, hash, inspection)
}

private fun takeDown(stage: Stage, session: RenderSession) {
    runCatching {
        stage.close()
        // Until its cancelled coroutines have run, Compose holds the whole UI through a global observer.
        session.dispatcher.runDue()
    }.onFailure {
        // A stage that is half taken down would show in the next image.
        session.spoilsWorker = true
        session.fail(it)
    }
}
