package dev.composeproof.desktop

import androidx.compose.runtime.Composable
import dev.composeproof.core.RenderSession
import dev.composeproof.core.Renderer
import dev.composeproof.core.Stage
import dev.composeproof.core.generated.RenderRequest
import dev.composeproof.core.generated.StartRequest
import dev.composeproof.core.inspect.SemanticsWindow
import dev.composeproof.core.steps.Input
import dev.composeproof.core.worker.preload
import dev.composeproof.desktop.fonts.BundledFonts
import dev.composeproof.desktop.fonts.hookSkiaFonts
import java.awt.EventQueue
import java.io.File
import java.lang.ref.WeakReference
import java.util.concurrent.CompletableFuture

internal class DesktopRenderer(start: StartRequest) : Renderer {
    /** Weak, so that a closed scene does not keep the user's classes loaded. */
    private var scene = WeakReference<Any>(null)

    init {
        hookSkiaFonts(start.isPortable)
        // Only now, since the hooks replace classes, which must not be loaded before.
        start.preload(javaClass.classLoader, "desktop")
        BundledFonts.load(File(start.assetsDir, "fonts"), start.fallbackFonts.map(::File), start.isPortable)
    }

    /** Compose posts work to AWT's thread. Rendering there keeps that work from racing with a frame. */
    override fun <T> onUiThread(block: () -> T): T {
        // Unlike invokeAndWait, this goes on waiting when a preview interrupts the thread.
        val outcome = CompletableFuture.supplyAsync({ runCatching(block) }, EventQueue::invokeLater)
        return outcome.join().getOrThrow()
    }

    override fun prepare(request: RenderRequest) = BundledFonts.use(request.scriptFonts.orEmpty().map(::File))

    override fun open(request: RenderRequest, session: RenderSession, content: @Composable () -> Unit): Stage =
        DesktopStage(request.screen, session) {
            scene = WeakReference(LocalScene.current)
            content()
        }

    override fun input(stage: Stage): Input = DesktopInput((stage as DesktopStage).scene, checkNotNull(scene.get()))

    override fun windows(): List<SemanticsWindow> =
        semanticsOwnersOf(checkNotNull(scene.get())).map(::SemanticsWindow)
}
