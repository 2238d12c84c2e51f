package dev.composeproof.desktop

import androidx.compose.ui.ImageComposeScene
import androidx.compose.ui.geometry.Offset
import androidx.compose.ui.input.pointer.PointerEventType
import androidx.compose.ui.input.pointer.PointerType
import dev.composeproof.core.inspect.SemanticsWindow
import dev.composeproof.core.steps.Input
import dev.composeproof.core.steps.KeyName
import dev.composeproof.core.steps.Point
import dev.composeproof.core.steps.StepFailed
import dev.composeproof.core.steps.Touch
import java.awt.Component
import java.awt.event.KeyEvent

/** Touches rather than clicks, since a mouse cannot drag a list and would leave what it clicked hovered. */
internal class DesktopInput(private val scene: ImageComposeScene, private val innerScene: Any) : Input {
    private val source = object : Component() {}

    override fun windows(): List<SemanticsWindow> = semanticsOwnersOf(innerScene).map(::SemanticsWindow)

    override fun touch(phase: Touch, at: Point, timeMillis: Long) {
        val type = when (phase) {
            Touch.DOWN -> PointerEventType.Press
            Touch.MOVE -> PointerEventType.Move
            Touch.UP -> PointerEventType.Release
            Touch.CANCEL -> return cancelTouch(timeMillis)
        }
        scene.sendPointerEvent(type, Offset(at.x, at.y), timeMillis = timeMillis, type = PointerType.Touch)
    }

    override fun hover(at: Point, timeMillis: Long) {
        for (type in listOf(PointerEventType.Enter, PointerEventType.Move)) {
            scene.sendPointerEvent(type, Offset(at.x, at.y), timeMillis = timeMillis)
        }
    }

    override fun key(name: KeyName) {
        val isTaken = press(name)
        // A window turns an Escape that nothing took into a back event.
        if (name == KeyName.ESCAPE && !isTaken) dispatchBack(innerScene)
    }

    override fun back() {
        if (press(KeyName.ESCAPE) || dispatchBack(innerScene)) return
        throw StepFailed("nothing took the Escape key, and Compose before 1.10 has back events only in a real window.")
    }

    private fun press(name: KeyName): Boolean {
        val modifiers = if (name == KeyName.SHIFT_TAB) KeyEvent.SHIFT_DOWN_MASK else 0
        val isTaken = send(KeyEvent.KEY_PRESSED, CODES.getValue(name), modifiers)
        if (name == KeyName.SPACE) send(KeyEvent.KEY_TYPED, KeyEvent.VK_UNDEFINED, character = ' ')
        send(KeyEvent.KEY_RELEASED, CODES.getValue(name), modifiers)
        return isTaken
    }

    override fun useKeyboard() {
        for (id in listOf(KeyEvent.KEY_PRESSED, KeyEvent.KEY_RELEASED)) send(id, KeyEvent.VK_SHIFT)
    }

    /** Compose 1.7 cannot cancel a touch, so it is lifted where there is nothing to click. */
    private fun cancelTouch(timeMillis: Long) {
        if (cancelPointerInput(innerScene)) return
        for (phase in listOf(Touch.MOVE, Touch.UP)) touch(phase, Point(-FAR, -FAR), timeMillis)
    }

    private fun send(id: Int, code: Int, modifiers: Int = 0, character: Char = KeyEvent.CHAR_UNDEFINED): Boolean {
        val location = if (id == KeyEvent.KEY_TYPED) KeyEvent.KEY_LOCATION_UNKNOWN else KeyEvent.KEY_LOCATION_STANDARD
        return scene.sendKeyEvent(asComposeEvent(KeyEvent(source, id, 0, modifiers, code, character, location)))
    }

    private companion object {
        const val FAR = 10_000f
        val CODES = mapOf(
            KeyName.ENTER to KeyEvent.VK_ENTER,
            KeyName.TAB to KeyEvent.VK_TAB,
            KeyName.SHIFT_TAB to KeyEvent.VK_TAB,
            KeyName.SPACE to KeyEvent.VK_SPACE,
            KeyName.ESCAPE to KeyEvent.VK_ESCAPE,
            KeyName.BACKSPACE to KeyEvent.VK_BACK_SPACE,
            KeyName.DELETE to KeyEvent.VK_DELETE,
            KeyName.UP to KeyEvent.VK_UP,
            KeyName.DOWN to KeyEvent.VK_DOWN,
            KeyName.LEFT to KeyEvent.VK_LEFT,
            KeyName.RIGHT to KeyEvent.VK_RIGHT,
            KeyName.HOME to KeyEvent.VK_HOME,
            KeyName.END to KeyEvent.VK_END,
            KeyName.PAGE_UP to KeyEvent.VK_PAGE_UP,
            KeyName.PAGE_DOWN to KeyEvent.VK_PAGE_DOWN,
        )
    }
}
