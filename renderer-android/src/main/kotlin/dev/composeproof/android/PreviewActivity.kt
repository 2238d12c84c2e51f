package dev.composeproof.android

import android.graphics.Color
import android.graphics.drawable.ColorDrawable
import android.graphics.drawable.Drawable
import android.os.Build
import android.os.Bundle
import android.view.View
import android.view.Window
import android.view.WindowManager
import androidx.activity.ComponentActivity
import dev.composeproof.core.worker.UserCode

/** An empty, transparent, edge-to-edge window in the preview's theme. */
class PreviewActivity internal constructor(private val previewTheme: PreviewTheme) : ComponentActivity() {
    /** The theme's `windowBackground`. It is drawn only for a preview with `showBackground`. */
    lateinit var themeBackground: Drawable
        private set

    /** XML layouts refer to the user's views by class name, so inflating them needs the user's loader. */
    override fun getClassLoader(): ClassLoader = UserCode.loader

    override fun onCreate(savedInstanceState: Bundle?) {
        setTheme(previewTheme.ofWindow)
        super.onCreate(savedInstanceState)
        requestWindowFeature(Window.FEATURE_NO_TITLE)
        window.addFlags(WindowManager.LayoutParams.FLAG_HARDWARE_ACCELERATED)

        val attributes = obtainStyledAttributes(intArrayOf(android.R.attr.windowBackground))
        themeBackground = attributes.getDrawable(0) ?: ColorDrawable(Color.WHITE)
        attributes.recycle()
        window.setBackgroundDrawable(ColorDrawable(Color.TRANSPARENT))
        drawBehindSystemBars()
        // It only adds the attributes that are missing, so a library on the classpath changes no other view.
        previewTheme.forLibraryViews?.let { theme.applyStyle(it, false) }
    }

    @Suppress("DEPRECATION")
    private fun drawBehindSystemBars() {
        // This comes first, because creating the decor view resets the bars to the theme's colours.
        window.decorView.systemUiVisibility =
            View.SYSTEM_UI_FLAG_LAYOUT_FULLSCREEN or View.SYSTEM_UI_FLAG_LAYOUT_HIDE_NAVIGATION
        window.statusBarColor = Color.TRANSPARENT
        window.navigationBarColor = Color.TRANSPARENT
        window.isNavigationBarContrastEnforced = false
        if (Build.VERSION.SDK_INT >= Build.VERSION_CODES.R) window.setDecorFitsSystemWindows(false)
    }
}
