package dev.composeproof.core.worker

import dev.composeproof.core.RenderSession
import dev.composeproof.core.Renderer
import dev.composeproof.core.call.ProviderValues
import dev.composeproof.core.generated.ExpandResult
import dev.composeproof.core.generated.Request
import dev.composeproof.core.generated.Response
import dev.composeproof.core.generated.StartRequest
import dev.composeproof.core.renderPreview
import dev.composeproof.core.scan.scanClasses
import java.util.Properties

/** Answers the engine's requests one at a time. The engine ends the process by closing the channel. */
class Worker(private val channel: Channel) {
    private val gson = truncatingGson()
    private val output = OutputCapture().apply { install() }
    private val startProperties by lazy { System.getProperties().clone() as Properties }
    private var hasRenderer = false
    private var code: LoadedCode? = null

    /**
     * Answers scan requests until a start request comes. A module with nothing to render thus never loads a renderer.
     */
    fun scanUntilStarted(): StartRequest {
        while (true) {
            val request = receive()
            request.start?.let { return it }
            reply { Response(scan = scanClasses(checkNotNull(request.scan))) }
        }
    }

    /** Answers [start] with the outcome of [load], then serves requests. Returns the next start request. */
    fun serve(start: StartRequest, load: () -> Renderer): StartRequest {
        val exitHook = ScratchFiles.saveStackOnExit()
        var renderer: Renderer? = null
        reply {
            renderer = load().apply { if (start.warmUp) onUiThread { warmUp(this) } }
            hasRenderer = true
            Response()
        }
        while (true) {
            val request = receive()
            if (request.start != null) {
                unload()
                Runtime.getRuntime().removeShutdownHook(exitHook)
                return request.start
            }
            reply { checkNotNull(renderer).run { onUiThread { handle(request, this) } } }
        }
    }

    private fun handle(request: Request, renderer: Renderer): Response {
        // An earlier preview may have interrupted this thread, or replaced the standard streams.
        Thread.interrupted()
        output.install()
        request.scan?.let { return Response(scan = scanClasses(it)) }
        if (request.load != null) {
            unload()
            code = LoadedCode(request.load, renderer, startProperties)
            return Response()
        }
        val loaded = checkNotNull(code)
        val expand = request.expand
        if (expand != null) {
            val names = loaded.runInNewSession { ProviderValues(expand.provider, it).displayNames(expand.maxValues) }
            return Response(expand = ExpandResult(names))
        }
        val rendered = loaded.runInNewSession { renderPreview(checkNotNull(request.render), renderer, it) }
        return Response(render = rendered.copy(warnings = RenderSession.current.warnings.toList()))
    }

    private fun unload() {
        code.also { code = null }?.close()
    }

    private fun receive(): Request = gson.fromJson(channel.receive(), Request::class.java)

    private fun reply(work: () -> Response) {
        val outcome = runCatching { Engine.whileListening(channel, work) }
        // Before a renderer has loaded, the classes that a session needs may be missing.
        val session = if (hasRenderer) RenderSession.current else null
        val response = outcome.getOrElse { Response(thrown = describeFailure(it, session?.uncaught)) }
        val whole = response.copy(
            output = output.drain(),
            spoiled = session?.needsNewWorker == true,
            reads = code?.reads?.toList(),
        )
        channel.send(gson.toJson(whole))
    }
}
