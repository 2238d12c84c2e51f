package dev.composeproof.android

import android.graphics.HardwareRenderer
import android.graphics.RecordingCanvas
import android.graphics.RenderNode
import androidx.compose.ui.unit.IntSize
import dev.composeproof.core.Pixels
import dev.composeproof.core.density
import dev.composeproof.core.generated.Screen

/** Turns drawing into pixels with Android's hardware renderer, since a software canvas draws no elevation shadows. */
internal fun drawToPixels(size: IntSize, screen: Screen, draw: (RecordingCanvas) -> Unit): Pixels {
    val root = RenderNode("preview").apply {
        setPosition(0, 0, size.width, size.height)
        draw(beginRecording())
        endRecording()
    }
    val renderer = HardwareRenderer()
    try {
        val reader = ImageReaders.of(size)
        renderer.setSurface(reader.surface)
        renderer.isOpaque = false
        renderer.placeLight(screen)
        renderer.setContentRoot(root)
        renderer.createRenderRequest().syncAndDraw()
        return reader.acquireNextImage().use { image ->
            val surface = image.planes[0].buffer
            try {
                pixelsOf(surface, size)
            } finally {
                ImageReaders.erase(surface)
            }
        }
    } finally {
        renderer.destroy()
        root.discardDisplayList()
    }
}

/** The framework's values for a phone, from its `Lighting` attributes. */
private fun HardwareRenderer.placeLight(screen: Screen) {
    setLightSourceGeometry(screen.width / 2f, 0f, 500 * screen.density, 800 * screen.density)
    setLightSourceAlpha(0.039f, 0.19f)
}
