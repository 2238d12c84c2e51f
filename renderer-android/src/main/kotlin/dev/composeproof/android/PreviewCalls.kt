package dev.composeproof.android

import android.content.res.TypedArray
import android.graphics.drawable.RippleDrawable
import android.os.Build
import android.util.TypedValue
import dev.composeproof.agent.hooks.AndroidCalls
import dev.composeproof.core.RenderSession
import dev.composeproof.core.generated.RenderRequest
import org.robolectric.util.ReflectionHelpers
import org.xmlpull.v1.XmlPullParser

/** Answers the calls of Android that the agent passes on. Those that change pixels do so from edition 2 on. */
internal class PreviewCalls(private val request: RenderRequest, private val session: RenderSession) :
    AndroidCalls.Handler {
    private val isFirstEdition = session.fixedInputs == null
    private val wallpaper = Wallpaper.use(request.screen.wallpaper)

    override fun isInEditMode() = request.inspectionMode && !isFirstEdition

    /**
     * Android leaves a ripple to the window's render thread, which draws no frames here. From API level 31 it also adds
     * sparkles, whose noise depends on the processor.
     */
    override fun rippleChanging(ripple: Any) {
        if (isFirstEdition) return
        (ripple as RippleDrawable).setForceSoftware(true)
        if (Build.VERSION.SDK_INT < Build.VERSION_CODES.S) return
        val state = ReflectionHelpers.getField<Any>(ripple, "mState")
        ReflectionHelpers.setField(state, "mRippleStyle", RippleDrawable.STYLE_SOLID)
    }

    override fun downloadFont(requests: Any): Any? = DownloadableFonts.answer(requests, session)

    override fun resourceFound(id: Int, value: Any) {
        wallpaper?.recolor(id, value)
    }

    /** AndroidX takes a colour that the theme lacks for transparent, and says nothing. */
    override fun vectorColorRead(values: Any, parser: Any, attribute: String, index: Int) {
        if ((values as TypedArray).getType(index) !in UNRESOLVED_TYPES) return
        val written = (parser as XmlPullParser).getAttributeValue(ANDROID_NAMESPACE, attribute) ?: return
        val id = written.takeIf { it.startsWith('?') }?.drop(1)?.toIntOrNull() ?: return
        val name = values.resources.getResourceEntryName(id)
        session.warnings += "Part of a vector drawable is not drawn, since the theme has no ?attr/$name. " +
            "Name a theme that has it in the androidTheme setting."
    }

    private companion object {
        const val ANDROID_NAMESPACE = "http://schemas.android.com/apk/res/android"
        val UNRESOLVED_TYPES = setOf(TypedValue.TYPE_NULL, TypedValue.TYPE_ATTRIBUTE)
    }
}
