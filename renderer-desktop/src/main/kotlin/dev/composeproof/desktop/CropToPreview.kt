package dev.composeproof.desktop

import androidx.compose.ui.graphics.Color
import androidx.compose.ui.graphics.toArgb
import androidx.compose.ui.unit.IntSize
import dev.composeproof.core.Pixels
import dev.composeproof.core.generated.Screen
import org.jetbrains.skia.Bitmap
import org.jetbrains.skia.ClipMode
import org.jetbrains.skia.ColorAlphaType
import org.jetbrains.skia.ColorType
import org.jetbrains.skia.Image
import org.jetbrains.skia.ImageInfo
import org.jetbrains.skia.Rect
import org.jetbrains.skia.Surface
import java.util.Arrays

/** Crops the screen to the preview. The crop grows to include dialogs and popups, which draw outside [content]. */
internal fun cropToPreview(frame: Image, content: IntSize, background: Color, screen: Screen): Pixels? {
    val size = if (screen.wrapWidth || screen.wrapHeight) paintedSize(frame, content) else content
    if (size.width == 0 || size.height == 0) return null
    if (size == content) return Pixels(size.width, size.height, frame.read(size, ColorType.RGBA_8888))

    return Surface.makeRasterN32Premul(size.width, size.height).use { surface ->
        surface.canvas.apply {
            save()
            clipRect(Rect.makeWH(content.width.toFloat(), content.height.toFloat()), ClipMode.DIFFERENCE)
            clear(background.toArgb())
            restore()
            drawImage(frame, 0f, 0f)
        }
        surface.makeImageSnapshot().use { Pixels(size.width, size.height, it.read(size, ColorType.RGBA_8888)) }
    }
}

/** The smallest size that holds [content] and every pixel that is not transparent. */
private fun paintedSize(frame: Image, content: IntSize): IntSize {
    val alphas = frame.read(IntSize(frame.width, frame.height), ColorType.ALPHA_8)
    val blankRow = ByteArray(frame.width)
    var (width, height) = content
    for (y in 0 until frame.height) {
        val row = y * frame.width
        if (Arrays.equals(alphas, row, row + frame.width, blankRow, 0, frame.width)) continue
        height = maxOf(height, y + 1)
        val lastPainted = (frame.width - 1 downTo width).find { alphas[row + it] != 0.toByte() }
        if (lastPainted != null) width = lastPainted + 1
    }
    return IntSize(width, height)
}

private fun Image.read(size: IntSize, colorType: ColorType): ByteArray = Bitmap().use { bitmap ->
    val info = ImageInfo(size.width, size.height, colorType, ColorAlphaType.UNPREMUL)
    check(bitmap.allocPixels(info) && readPixels(bitmap)) { "Skia could not read ${size.width}x${size.height} pixels." }
    checkNotNull(bitmap.readPixels())
}
