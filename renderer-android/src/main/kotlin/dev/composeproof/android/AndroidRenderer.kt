package dev.composeproof.android

import android.os.Build
import android.view.View
import androidx.compose.runtime.Composable
import dev.composeproof.agent.hooks.AndroidCalls
import dev.composeproof.core.RenderSession
import dev.composeproof.core.Renderer
import dev.composeproof.core.Stage
import dev.composeproof.core.generated.FrameworkResult
import dev.composeproof.core.generated.RenderRequest
import dev.composeproof.core.generated.Screen
import dev.composeproof.core.inspect.SemanticsWindow
import dev.composeproof.core.steps.Input
import dev.composeproof.core.worker.UserCode
import org.robolectric.RuntimeEnvironment
import org.robolectric.nativeruntime.DefaultNativeRuntimeLoader
import org.robolectric.util.ReflectionHelpers
import java.util.concurrent.atomic.AtomicInteger

internal class AndroidRenderer : Renderer {
    init {
        // Below API level 35 it would load later, and the system properties that it sets would then be reset.
        DefaultNativeRuntimeLoader.injectAndLoad()
        PreviewApplication.prepare()
        MainLooper.pause()
    }

    private val resourceState = ResourceState()
    private val storage = Storage()
    private val themes = PreviewThemes()

    /** The worker already runs on the sandbox's main thread. */
    override fun <T> onUiThread(block: () -> T): T = block()

    override fun onNewUserCode() {
        PseudoStrings.remove()
        PreviewApplication.renew()
        storage.clearShared()
        SystemServices.reset()
        resourceState.reset()
        MainLooper.dropCallbacksOfUser()
        ReflectionHelpers.getStaticField<AtomicInteger>(View::class.java, "sNextGeneratedId").set(1)
        // Layouts name views by class, and may be inflated with the application's context.
        ReflectionHelpers.setField(RuntimeEnvironment.getApplication().baseContext, "mClassLoader", UserCode.loader)
        initComposeResources()
    }

    override fun forgetEarlierPreviews() {
        rewindUptime()
        clearTypefaceCache()
    }

    override val applicationContext: Any
        get() = RuntimeEnvironment.getApplication()

    override fun prepare(request: RenderRequest) {
        storage.clearOfApplication()
        configureDevice(request.screen)
        AndroidCalls.use(PreviewCalls(request, RenderSession.current))
    }

    override fun hostWidget(screen: Screen, content: @Composable () -> Unit): @Composable () -> Unit =
        { GlanceHost(screen, content) }

    override fun open(request: RenderRequest, session: RenderSession, content: @Composable () -> Unit): Stage =
        AndroidStage(request.screen, themes.of(request.androidTheme, session), session, content)

    override fun input(stage: Stage): Input = AndroidInput()

    override fun windows(): List<SemanticsWindow> = OpenWindow.all().flatMap { it.semantics() }

    override fun frameworkResults(session: RenderSession, loader: ClassLoader): List<FrameworkResult>? {
        if (Build.VERSION.SDK_INT < Build.VERSION_CODES.UPSIDE_DOWN_CAKE) {
            session.warnings += "The Accessibility Test Framework needs API level 34, so only our own rules ran."
            return null
        }
        // A user cannot reach the windows behind a dialog, so they are not checked.
        val windows = OpenWindow.all().run { drop(indexOfLast { it.dimAmount > 0 }.coerceAtLeast(0)) }
        return runCatching { windows.flatMap(AccessibilityTestFramework(loader)::check) }.onFailure { thrown ->
            val cause = generateSequence(thrown) { it.cause }.last()
            session.warnings += "The Accessibility Test Framework did not run, so only our own rules did: $cause"
        }.getOrNull()
    }
}
