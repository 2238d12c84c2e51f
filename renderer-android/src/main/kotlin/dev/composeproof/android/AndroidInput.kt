package dev.composeproof.android

import android.os.SystemClock
import android.view.InputDevice
import android.view.KeyEvent
import android.view.MotionEvent
import android.view.View
import dev.composeproof.core.inspect.SemanticsWindow
import dev.composeproof.core.steps.Input
import dev.composeproof.core.steps.KeyName
import dev.composeproof.core.steps.Point
import dev.composeproof.core.steps.Touch
import org.robolectric.util.ReflectionHelpers
import org.robolectric.util.ReflectionHelpers.ClassParameter

/** Gives each event to the window that Android's input dispatcher would. Events have the time of Android's own clock. */
internal class AndroidInput : Input {
    private var touched: OpenWindow? = null
    private var downMillis = 0L
    private var hovered: View? = null

    override fun windows(): List<SemanticsWindow> = OpenWindow.all().flatMap { it.semantics() }

    override fun touch(phase: Touch, at: Point, timeMillis: Long) {
        if (phase == Touch.DOWN) {
            downMillis = SystemClock.uptimeMillis()
            setTouchMode(true)
            val windows = OpenWindow.all()
            touched = windows.findLast { it.takesTouchAt(at) }
            val passed = windows.takeLastWhile { it !== touched }.filter { it.watchesOutsideTouches }
            for (window in passed) window.view.dispatchTouchEvent(motion(MotionEvent.ACTION_OUTSIDE, at, window))
        }
        val window = touched?.takeIf { it.view.isAttachedToWindow } ?: return
        window.view.dispatchTouchEvent(motion(ACTIONS.getValue(phase), at, window))
    }

    override fun hover(at: Point, timeMillis: Long) {
        val window = OpenWindow.all().findLast { it.takesTouchAt(at) } ?: return
        fun send(action: Int, view: View?, place: Point = at) =
            view?.dispatchGenericMotionEvent(motion(action, place, window, isMouse = true))
        if (hovered !== window.view) {
            send(MotionEvent.ACTION_HOVER_EXIT, hovered)
            send(MotionEvent.ACTION_HOVER_ENTER, window.view)
        }
        // A mouse arrives in several moves. After a layout, Compose reports an exit only on the second.
        for (place in listOf(at.copy(x = at.x + 1), at)) send(MotionEvent.ACTION_HOVER_MOVE, window.view, place)
        hovered = window.view
    }

    override fun key(name: KeyName) {
        useKeyboard()
        val modifiers = if (name == KeyName.SHIFT_TAB) KeyEvent.META_SHIFT_ON or KeyEvent.META_SHIFT_LEFT_ON else 0
        val isTaken = press(CODES.getValue(name), modifiers)
        // With nothing focused, no view gets the key, and the window moves the focus.
        val direction = mapOf(KeyName.TAB to View.FOCUS_FORWARD, KeyName.SHIFT_TAB to View.FOCUS_BACKWARD)[name]
        if (!isTaken && direction != null) focusedWindow()?.takeUnless(View::hasFocus)?.requestFocus(direction)
    }

    override fun back() {
        press(KeyEvent.KEYCODE_BACK, 0)
    }

    override fun useKeyboard() = setTouchMode(false)

    private fun focusedWindow(): View? = OpenWindow.all().findLast { it.isFocusable }?.view

    private fun press(code: Int, modifiers: Int): Boolean {
        val view = focusedWindow() ?: return false
        val now = SystemClock.uptimeMillis()
        return listOf(KeyEvent.ACTION_DOWN, KeyEvent.ACTION_UP)
            .map { action -> view.dispatchKeyEvent(KeyEvent(now, now, action, code, 0, modifiers)) }
            .first()
    }

    /** Only for the open windows. The system's own mode would outlast the preview. */
    private fun setTouchMode(isOn: Boolean) {
        for (root in OpenWindow.all().mapNotNull { it.view.parent }) {
            val mode = ClassParameter.from(Boolean::class.java, isOn)
            ReflectionHelpers.callInstanceMethod<Boolean>(root, "ensureTouchModeLocally", mode)
        }
    }

    private fun motion(action: Int, at: Point, window: OpenWindow, isMouse: Boolean = false): MotionEvent {
        val pointer = MotionEvent.PointerProperties().apply {
            id = 0
            toolType = if (isMouse) MotionEvent.TOOL_TYPE_MOUSE else MotionEvent.TOOL_TYPE_FINGER
        }
        val place = MotionEvent.PointerCoords().apply {
            x = at.x - window.bounds.left
            y = at.y - window.bounds.top
            pressure = 1f
        }
        val source = if (isMouse) InputDevice.SOURCE_MOUSE else InputDevice.SOURCE_TOUCHSCREEN
        val now = SystemClock.uptimeMillis()
        return MotionEvent.obtain(
            downMillis, now, action, 1,
            arrayOf(
                pointer,
            ),
            arrayOf(place), 0, 0, 1f, 1f, 0, 0, source, 0,
        )
    }

    private companion object {
        val ACTIONS = mapOf(
            Touch.DOWN to MotionEvent.ACTION_DOWN,
            Touch.MOVE to MotionEvent.ACTION_MOVE,
            Touch.UP to MotionEvent.ACTION_UP,
            Touch.CANCEL to MotionEvent.ACTION_CANCEL,
        )
        val CODES = mapOf(
            KeyName.ENTER to KeyEvent.KEYCODE_ENTER,
            KeyName.TAB to KeyEvent.KEYCODE_TAB,
            KeyName.SHIFT_TAB to KeyEvent.KEYCODE_TAB,
            KeyName.SPACE to KeyEvent.KEYCODE_SPACE,
            KeyName.ESCAPE to KeyEvent.KEYCODE_ESCAPE,
            KeyName.BACKSPACE to KeyEvent.KEYCODE_DEL,
            KeyName.DELETE to KeyEvent.KEYCODE_FORWARD_DEL,
            KeyName.UP to KeyEvent.KEYCODE_DPAD_UP,
            KeyName.DOWN to KeyEvent.KEYCODE_DPAD_DOWN,
            KeyName.LEFT to KeyEvent.KEYCODE_DPAD_LEFT,
            KeyName.RIGHT to KeyEvent.KEYCODE_DPAD_RIGHT,
            KeyName.HOME to KeyEvent.KEYCODE_MOVE_HOME,
            KeyName.END to KeyEvent.KEYCODE_MOVE_END,
            KeyName.PAGE_UP to KeyEvent.KEYCODE_PAGE_UP,
            KeyName.PAGE_DOWN to KeyEvent.KEYCODE_PAGE_DOWN,
        )
    }
}
