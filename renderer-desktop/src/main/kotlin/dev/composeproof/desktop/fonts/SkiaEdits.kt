package dev.composeproof.desktop.fonts

import androidx.compose.ui.text.platform.PlatformFont
import dev.composeproof.core.edit.Edit
import dev.composeproof.core.edit.HookEdits
import dev.composeproof.core.edit.defineEdited
import dev.composeproof.desktop.fonts.portable.PortableHooks
import org.jetbrains.skia.FontHinting
import org.jetbrains.skia.paragraph.Alignment
import org.objectweb.asm.Opcodes
import org.objectweb.asm.tree.MethodInsnNode
import org.objectweb.asm.tree.TypeInsnNode

private const val SKIA = "org/jetbrains/skia"
private const val SYSTEM_MANAGER = "$SKIA/FontMgrWithFallback"
private const val FROM_PROVIDER = "(L$SKIA/paragraph/TypefaceFontProviderWithFallback;)V"

/**
 * Edits Skiko's classes to call our hooks. A custom font resolver would not be enough, because every dialog and popup
 * creates its own. Call this before those classes are loaded.
 */
internal fun hookSkiaFonts(isPortable: Boolean) {
    val edits = bundledFontEdits() + if (isPortable) portableTextEdits() else emptyList()
    for ((name, ofClass) in edits.groupBy({ it.first }, { it.second })) {
        val neighbour = if (name.startsWith("paragraph.")) Alignment::class.java else FontHinting::class.java
        defineEdited(neighbour, name.substringAfter('.'), ofClass)
    }
    defineEdited(PlatformFont::class.java, "FontCache", listOf(skipSystemFontManager()))
    if (isPortable) hookSkottie()
}

/** Compose does not need Skottie, so a Skiko without it must still render. */
private fun hookSkottie() {
    val neighbour = runCatching { Class.forName("org.jetbrains.skia.skottie.LogLevel") }.getOrNull() ?: return
    val edit = HookEdits(PortableHooks::class.java).replaceArgument("setFontManager(", "warnOfSkottieText")
    defineEdited(neighbour, "AnimationBuilder", listOf(edit))
}

private fun bundledFontEdits(): List<Pair<String, Edit>> = with(HookEdits(SkiaHooks::class.java)) {
    listOf(
        "paragraph.FontCollection" to replaceArgument("setDefaultFontManager(", "defaultFontManager"),
        "paragraph.TextStyle" to replaceArgument("setFontFamilies(", "withFallbacks"),
        "paragraph.Paragraph" to replaceResult("layout(", "laidOut"),
    )
}

private fun portableTextEdits(): List<Pair<String, Edit>> = with(HookEdits(PortableHooks::class.java)) {
    listOf(
        "FontMgr" to intercept("makeFromData(", "typefaceFromData"),
        "FontMgr" to intercept("makeFromFile(", "typefaceFromFile"),
        "Typeface" to intercept("makeClone([", "variedTypeface"),
        "Canvas" to intercept("drawString(", "drawString"),
        "Canvas" to intercept("drawTextBlob(", "drawTextBlob"),
        "Canvas" to intercept("drawTextLine(", "drawTextLine"),
        "Font" to after("<init>(L$SKIA/Typeface;", "useExactMetrics"),
        "Font" to after("<init>()", "useExactMetrics"),
        "Font" to replaceArgument("setSize(", "exactSize"),
        "Font" to replaceArgument("makeWithSize(", "exactSize"),
        "Font" to replaceArgument("setHinting(", "noHinting"),
        "Font" to replaceArgument("setSubpixel(", "subpixel"),
        "Font" to intercept("getPath(", "glyphPath"),
        "Font" to intercept("getPaths(", "glyphPaths"),
        "Font" to intercept("getBounds([SL", "glyphBounds"),
        "Font" to intercept("measureText(", "textBounds"),
        "TextBlob" to replaceResult("getTightBounds(", "warnOfEmptyMeasure"),
        "TextBlob" to replaceResult("getIntercepts(", "warnOfEmptyMeasure"),
        "paragraph.Paragraph" to intercept("paint(", "paint"),
        "paragraph.Paragraph" to replaceResult("getHeight(", "stableExtent"),
        "paragraph.Paragraph" to replaceResult("getMinIntrinsicWidth(", "stableExtent"),
        "paragraph.Paragraph" to replaceResult("getMaxIntrinsicWidth(", "stableExtent"),
        "paragraph.TextStyle" to after("<init>()", "useDefaultFamilies"),
        "paragraph.TextStyle" to replaceArgument("setFontSize(", "exactSize"),
        // Newer versions keep these in each text style, and older ones in the paragraph's.
        "paragraph.TextStyle" to replaceArgument("setFontHinting(", "noHinting").optional(),
        "paragraph.TextStyle" to replaceArgument("setSubpixel(", "subpixel").optional(),
        "paragraph.ParagraphStyle" to replaceArgument("setFontRastrSettings(", "unhinted").optional(),
    )
}

/**
 * Newer versions of Compose create a system font manager for every scene, which takes a fifth of a render. We replace
 * that manager anyway, so this removes the constructor call. Its argument, also a font manager, is used instead.
 */
private fun skipSystemFontManager() = Edit("<init>(") { _, method ->
    val code = method.instructions
    val creation = code.find { it is TypeInsnNode && it.opcode == Opcodes.NEW && it.desc == SYSTEM_MANAGER }
    val constructor = code.find { it is MethodInsnNode && it.owner == SYSTEM_MANAGER && it.desc == FROM_PROVIDER }
    if (creation?.next?.opcode == Opcodes.DUP && constructor != null) {
        listOf(creation.next, creation, constructor).forEach(code::remove)
    }
}
