package dev.composeproof.core.steps

import dev.composeproof.core.inspect.SemanticsWindow

/** A place on the screen, in pixels. */
data class Point(val x: Float, val y: Float)

enum class Touch { DOWN, MOVE, UP, CANCEL }

/** The names are those that steps use. */
enum class KeyName(val written: String) {
    ENTER("Enter"),
    TAB("Tab"),
    SHIFT_TAB("Shift+Tab"),
    SPACE("Space"),
    ESCAPE("Escape"),
    BACKSPACE("Backspace"),
    DELETE("Delete"),
    UP("Up"),
    DOWN("Down"),
    LEFT("Left"),
    RIGHT("Right"),
    HOME("Home"),
    END("End"),
    PAGE_UP("PageUp"),
    PAGE_DOWN("PageDown"),
}

/** Sends a stage the platform's own events, which go wherever they would on a device. */
interface Input {
    /** From back to front. */
    fun windows(): List<SemanticsWindow>

    fun touch(phase: Touch, at: Point, timeMillis: Long)

    /** Moves the mouse. */
    fun hover(at: Point, timeMillis: Long)

    /** Presses and releases the key. */
    fun key(name: KeyName)

    fun back()

    /** A button can have the focus only while the keyboard is in use. */
    fun useKeyboard()
}
