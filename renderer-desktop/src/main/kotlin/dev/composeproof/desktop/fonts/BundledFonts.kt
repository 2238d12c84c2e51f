package dev.composeproof.desktop.fonts

import dev.composeproof.agent.Recording
import dev.composeproof.core.PreviewRefused
import dev.composeproof.desktop.fonts.portable.LayoutFonts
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

    /**
     * A name for each font of script-fonts.ts. Compose keeps text styles from one preview to the next, so the names
     * stay the same, and only what they stand for changes.
     */
    private val SCRIPT_FAMILIES = List(14) { "script-$it" }

    private val bundled = mutableListOf<Pair<Typeface, List<String>>>()
    private val scriptTypefaces = mutableMapOf<File, Typeface>()
    private val managers = mutableMapOf<List<File>, FontMgr>()

    lateinit var manager: FontMgr
        private set

    /** The families that are searched, in order, for a character that a text's own font lacks. */
    var fallbackFamilies = emptyList<String>()
        private set

    /** Those of the `fallbackFonts` setting. */
    var projectTypefaces = emptyList<Typeface>()
        private set

    /** All that the current preview can use. */
    var typefaces = emptyList<Typeface>()
        private set

    fun load(folder: File, projectFallbacks: List<File>, isPortable: Boolean) {
        val generic = GENERIC_FAMILIES.flatMap { (family, names) -> folder.fonts(family).map { it to names } }
        val fallbacks = (projectFallbacks + folder.fonts("fallback")).mapIndexed { index, file ->
            file to listOf("fallback-$index")
        }
        val names = fallbacks.flatMap { it.second }.toMutableList()
        if (isPortable) names.addAll(projectFallbacks.size, SCRIPT_FAMILIES)
        fallbackFamilies = GENERIC_FAMILIES.getValue("sans-serif").take(1) + names

        val (files, namesOfFiles) = (generic + fallbacks).unzip()
        val portable = if (isPortable) PortableText.start(files) else emptyList()
        bundled += files.mapIndexed { index, file -> portable.getOrNull(index) ?: read(file) }.zip(namesOfFiles)
        projectTypefaces = bundled.drop(generic.size).take(projectFallbacks.size).map { it.first }
        use(emptyList())
    }

    /** Adds these files to the fonts of the next preview. They are pinned by checksum, so reading them is no input. */
    fun use(scriptFonts: List<File>) {
        val added = scriptFonts.map { file -> scriptTypefaces.getOrPut(file) { Recording.paused { portable(file) } } }
        val named = bundled + added.mapIndexed { index, typeface -> typeface to listOf(SCRIPT_FAMILIES[index]) }
        typefaces = named.map { it.first }
        manager = managers.getOrPut(scriptFonts) {
            TypefaceFontProvider().apply {
                for ((typeface, names) in named) names.forEach { registerTypeface(typeface, it) }
            }
        }
    }

    private fun File.fonts(family: String): List<File> = checkNotNull(resolve(family).listFiles()).sortedBy { it.name }

    private fun portable(file: File): Typeface =
        PortableText.intercept { LayoutFonts.ofFiles(listOf(file)).single()?.newTypeface() } ?: read(file)

    private fun read(file: File): Typeface =
        FontMgr.default.makeFromFile(file.path, 0) ?: throw PreviewRefused("$file is missing or is not a font.")
}
