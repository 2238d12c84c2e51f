package dev.composeproof.android

import android.view.View
import org.robolectric.shadow.api.Shadow
import org.robolectric.shadows.ShadowViewRootImpl

/** Robolectric gives no window the focus, and without it a focused text field draws no cursor. */
internal class WindowFocus {
    private var focused: View? = null

    fun moveToFront() {
        val front = OpenWindow.all().lastOrNull { it.isFocusable }?.view
        if (front === focused) return
        focused?.notifyFocus(hasFocus = false)
        front?.notifyFocus(hasFocus = true)
        focused = front
    }

    /** A closed window has no view root to notify. */
    private fun View.notifyFocus(hasFocus: Boolean) {
        val root = parent ?: return
        Shadow.extract<ShadowViewRootImpl>(root).callWindowFocusChanged(hasFocus)
    }
}
