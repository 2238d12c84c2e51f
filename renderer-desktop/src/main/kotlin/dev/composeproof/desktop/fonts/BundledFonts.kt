package dev.composeproof.desktop.fonts

import dev.composeproof.core.PreviewRefused
import dev.composeproof.desktop.fonts.portable.PortableText
import org.jetbrains.skia.FontMgr
import org.jetbrains.skia.Typeface
import org.jetbrains.skia.paragraph.TypefaceFontProvider
import java.io.File

/** Replaces the machine's fonts, so that images do not depend on which fonts are installed. */
internal object BundledFonts {
    /** Our folder for each generic family, and the first name that Compose asks for on Linux, Windows and macOS. */
    private val GENERIC_FAMILIES = mapOf(
        "sans-serif" to listOf("Noto Sans", "Segoe UI", ".AppleSystemUIFont"),
        "serif" to listOf("Noto Serif", "Times New Roman", ".AppleSystemUIFontSerif"),
        "monospace" to listOf("Noto Sans Mono", "Consolas", ".AppleSystemUIFontMonospaced"),
        "cursive" to listOf("Comic Sans MS", "Apple Chancery"),
    )

    private val provider by lazy { TypefaceFontProvider() }

    val manager: FontMgr
        get() = provider

    /** The families that are searched, in order, for a character that a text's own font lacks. */
    var fallbackFamilies = emptyList<String>()
        private set

    fun load(folder: File, projectFallbacks: List<File>, isPortable: Boolean) {
        val generic = GENERIC_FAMILIES.flatMap { (family, names) -> folder.fonts(family).map { it to names } }
        val fallbacks = (projectFallbacks + folder.fonts("fallback")).mapIndexed { index, file ->
            file to listOf("fallback-$index")
        }
        fallbackFamilies = GENERIC_FAMILIES.getValue("sans-serif").take(1) + fallbacks.flatMap { it.second }
        val (files, namesOfFiles) = (generic + fallbacks).unzip()
        val portable = if (isPortable) PortableText.start(files) else emptyList()
        for ((index, names) in namesOfFiles.withIndex()) {
            val typeface = portable.getOrNull(index) ?: read(files[index])
            names.forEach { provider.registerTypeface(typeface, it) }
        }
    }

    private fun File.fonts(family: String): List<File> = checkNotNull(resolve(family).listFiles()).sortedBy { it.name }

    private fun read(file: File): Typeface =
        FontMgr.default.makeFromFile(file.path, 0) ?: throw PreviewRefused("$file is missing or is not a font.")
}
