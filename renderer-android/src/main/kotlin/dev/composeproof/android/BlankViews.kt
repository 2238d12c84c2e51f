package dev.composeproof.android

import android.graphics.drawable.RippleDrawable
import android.view.SurfaceView
import android.view.TextureView
import android.view.View
import android.webkit.WebView
import android.widget.ProgressBar
import dev.composeproof.core.RenderSession

/** On a device, another process or a video decoder draws these views. Robolectric has neither. */
private val BLANK_VIEWS = listOf(WebView::class.java, SurfaceView::class.java, TextureView::class.java)

internal fun warnOfBlankViews(views: List<View>) {
    val blank = buildList {
        for (type in BLANK_VIEWS) if (views.any(type::isInstance)) add("A ${type.simpleName}")
        if (RenderSession.current.fixedInputs != null) return@buildList
        if (views.any { it is ProgressBar && it.isIndeterminate }) add("The moving part of a ProgressBar")
        if (views.any(::holdsRipple)) add("The ripple of a held press")
    }
    for (subject in blank) {
        RenderSession.current.warnings +=
            "$subject is left blank without a device, so a change to it would pass unseen."
    }
}

/** This covers Compose too, which draws a ripple as the background of a view. */
private fun holdsRipple(view: View): Boolean =
    listOf(view.background, view.foreground).any { it is RippleDrawable && android.R.attr.state_pressed in it.state }
