package dev.composeproof.desktop

import androidx.compose.ui.graphics.Color
import androidx.compose.ui.graphics.toArgb
import androidx.compose.ui.unit.IntSize
import dev.composeproof.core.Pixels
import dev.composeproof.core.generated.Screen
import org.jetbrains.skia.ClipMode
import org.jetbrains.skia.Image
import org.jetbrains.skia.Rect
import org.jetbrains.skia.Surface

/** Crops the screen to the preview. The crop grows to include dialogs and popups, which draw outside [content]. */
internal fun cropToPreview(frame: Image, content: IntSize, background: Color, screen: Screen): Pixels? {
    val size = if (screen.wrapWidth || screen.wrapHeight) frame.paintedSize(content) else content
    if (size.width == 0 || size.height == 0) return null
    if (size == content) return frame.read(size)

    return Surface.makeRasterN32Premul(size.width, size.height).use { surface ->
        surface.canvas.apply {
            save()
            clipRect(Rect.makeWH(content.width.toFloat(), content.height.toFloat()), ClipMode.DIFFERENCE)
            clear(background.toArgb())
            restore()
            drawImage(frame, 0f, 0f)
        }
        surface.makeImageSnapshot().use { it.read(size) }
    }
}
