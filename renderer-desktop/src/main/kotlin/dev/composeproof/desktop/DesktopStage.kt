package dev.composeproof.desktop

import androidx.compose.foundation.background
import androidx.compose.runtime.Composable
import androidx.compose.runtime.CompositionLocalProvider
import androidx.compose.ui.ImageComposeScene
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.platform.LocalLayoutDirection
import androidx.compose.ui.unit.Density
import androidx.compose.ui.unit.LayoutDirection
import dev.composeproof.core.Pixels
import dev.composeproof.core.PreviewFrame
import dev.composeproof.core.RenderSession
import dev.composeproof.core.Stage
import dev.composeproof.core.density
import dev.composeproof.core.generated.Screen
import dev.composeproof.core.isDark
import org.jetbrains.skia.Image
import java.util.concurrent.TimeUnit

/** A scene the size of the screen, with the preview in its top left corner. */
internal class DesktopStage(
    private val screen: Screen,
    session: RenderSession,
    content: @Composable () -> Unit,
) : Stage {
    private val density = Density(screen.density, screen.fontScale)
    val scene = ImageComposeScene(screen.width, screen.height, density, session.coroutineContext) {}
    private val background = if (screen.showBackground) Color(screen.backgroundColor ?: WHITE) else Color.Transparent
    private val owners = PreviewOwners()
    private val preview = PreviewFrame(screen, content)
    private var frame: Image? = null

    override val needsFrame: Boolean
        get() = scene.hasInvalidations()

    override fun drawFrame(timeMillis: Long) {
        // Composing here rather than in the constructor lets the scene be closed when composition throws.
        if (frame == null) scene.setContent { Root() }
        // While an image of the surface is open, Skia copies the surface before drawing on it again.
        frame?.close()
        frame = scene.render(TimeUnit.MILLISECONDS.toNanos(timeMillis))
    }

    override fun capture(): Pixels? = cropToPreview(checkNotNull(frame), preview.size, background, screen)

    override fun close() {
        frame?.takeUnless { it.isClosed }?.close()
        scene.close()
        owners.viewModels.viewModelStore.clear()
    }

    @Composable
    private fun Root() {
        val direction = if (screen.rightToLeft) LayoutDirection.Rtl else LayoutDirection.Ltr
        val locals = ownerLocals(owners) + systemTheme(screen.isDark) + (LocalLayoutDirection provides direction)
        CompositionLocalProvider(*locals.toTypedArray()) {
            ShareResourceEnvironment()
            preview.Show(Modifier.background(background))
        }
    }

    private companion object {
        const val WHITE = 0xFFFFFFFF
    }
}
