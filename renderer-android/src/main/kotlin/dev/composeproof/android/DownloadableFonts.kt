package dev.composeproof.android

import android.graphics.Typeface
import android.graphics.fonts.Font
import android.graphics.fonts.FontFamily
import android.graphics.fonts.FontStyle
import androidx.core.provider.FontRequest
import dev.composeproof.core.PreviewRefused
import dev.composeproof.core.RenderSession
import java.io.File
import java.io.IOException

/** Stands in for the font provider of Google Play services, with the files of the `fonts` setting. */
internal object DownloadableFonts {
    private const val RESULT_CLASS = "androidx.core.provider.FontRequestWorker\$TypefaceResult"

    /** Newer versions of AndroidX pass a list, whose later entries are fallbacks. */
    fun answer(requests: Any, session: RenderSession): Any? {
        val query = Query(((requests as? List<*>)?.first() ?: requests).let { it as FontRequest }.query)
        val files = session.fixedInputs?.fonts?.get(query.name).orEmpty()
        if (files.isEmpty()) {
            warnOfMissing(query.name, session)
            return null
        }
        val typeface = runCatching { typefaceOf(query, files) }.onFailure(session::fail).getOrNull() ?: return null
        val constructor = Class.forName(RESULT_CLASS).getDeclaredConstructor(Typeface::class.java)
        return constructor.apply { isAccessible = true }.newInstance(typeface)
    }

    private fun warnOfMissing(name: String, session: RenderSession) {
        val remedy = when (session.fixedInputs) {
            null -> "Run composeproof upgrade, and then composeproof fonts."
            else -> "Run composeproof fonts, or list its files in the fonts setting."
        }
        session.missingFonts += name
        session.warnings += "The downloadable font $name has no files, so the text has its family's next font, " +
            "or else the default. $remedy"
    }

    private fun typefaceOf(query: Query, files: List<String>): Typeface {
        val nearest = files.minBy { read(it, variation = null).style.getMatchScore(query.style) }
        // A font that is not variable ignores the weight.
        val font = read(nearest, "'wght' ${query.style.weight}")
        return Typeface.CustomFallbackBuilder(FontFamily.Builder(font).build()).setStyle(font.style).build()
    }

    private fun read(file: String, variation: String?): Font = try {
        Font.Builder(File(file)).setFontVariationSettings(variation).build()
    } catch (cause: Exception) {
        if (cause !is IOException && cause !is IllegalArgumentException) throw cause
        throw PreviewRefused("The fonts setting names $file, which is not a TrueType or OpenType font.")
    }

    /** Either a font's name, or as in `name=Lato&weight=700&italic=1`. */
    private class Query(text: String) {
        private val fields = text.split('&').associate { it.substringBefore('=') to it.substringAfter('=') }
        val name = fields["name"] ?: text
        val style = FontStyle(
            fields["weight"]?.toIntOrNull() ?: FontStyle.FONT_WEIGHT_NORMAL,
            if (fields["italic"]?.toFloatOrNull() == 1f) FontStyle.FONT_SLANT_ITALIC else FontStyle.FONT_SLANT_UPRIGHT,
        )
    }
}
