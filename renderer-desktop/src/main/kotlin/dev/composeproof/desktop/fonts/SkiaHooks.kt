package dev.composeproof.desktop.fonts

import androidx.compose.ui.text.platform.PlatformFont
import dev.composeproof.core.RenderSession
import org.jetbrains.skia.FontMgr
import org.jetbrains.skia.paragraph.Alignment
import org.jetbrains.skia.paragraph.Paragraph
import org.objectweb.asm.ClassReader
import org.objectweb.asm.ClassWriter
import org.objectweb.asm.Opcodes
import org.objectweb.asm.Type
import org.objectweb.asm.tree.ClassNode
import org.objectweb.asm.tree.InsnList
import org.objectweb.asm.tree.MethodInsnNode
import org.objectweb.asm.tree.MethodNode
import org.objectweb.asm.tree.TypeInsnNode
import org.objectweb.asm.tree.VarInsnNode
import java.lang.invoke.MethodHandles

private const val PACKAGE = "org/jetbrains/skia/paragraph"
private const val SYSTEM_MANAGER = "org/jetbrains/skia/FontMgrWithFallback"
private const val FROM_PROVIDER = "(L$PACKAGE/TypefaceFontProviderWithFallback;)V"

/**
 * Patches three Skiko methods to call [SkiaHooks]. A custom font resolver would not be enough, because every dialog and
 * popup creates its own. Call this before the patched classes are loaded.
 */
internal fun hookSkiaFonts() {
    define("FontCollection", methodName = "setDefaultFontManager") { method ->
        val replaceArgument = InsnList().apply {
            add(hookCall("defaultFontManager", "()Lorg/jetbrains/skia/FontMgr;"))
            add(VarInsnNode(Opcodes.ASTORE, 1))
        }
        method.instructions.insert(replaceArgument)
    }
    define("TextStyle", methodName = "setFontFamilies") { method ->
        val replaceArgument = InsnList().apply {
            add(VarInsnNode(Opcodes.ALOAD, 1))
            add(hookCall("withFallbacks", "([Ljava/lang/String;)[Ljava/lang/String;"))
            add(VarInsnNode(Opcodes.ASTORE, 1))
        }
        method.instructions.insert(replaceArgument)
    }
    define("Paragraph", methodName = "layout") { method ->
        for (exit in method.instructions.filter { it.opcode == Opcodes.ARETURN }) {
            method.instructions.insertBefore(exit, hookCall("laidOut", "(L$PACKAGE/Paragraph;)L$PACKAGE/Paragraph;"))
        }
    }
    skipSystemFontManager()
}

/** Public, since Skiko's classes call it. */
object SkiaHooks {
    private const val MISSING_GLYPHS = "Some characters are in no font and are drawn as boxes, so a change to them " +
        "would pass unseen. Name a font that has them in the fallbackFonts setting."

    @JvmStatic
    fun defaultFontManager(): FontMgr = BundledFonts.manager

    /**
     * Appends the fallback families. A font manager made from files cannot search by character, but Skia tries a
     * style's families in order.
     */
    @JvmStatic
    fun withFallbacks(families: Array<String>?): Array<String> =
        (families.orEmpty().asList() + BundledFonts.fallbackFamilies).distinct().toTypedArray()

    @JvmStatic
    fun laidOut(paragraph: Paragraph): Paragraph {
        if (paragraph.unresolvedGlyphsCount > 0) RenderSession.current.warnings += MISSING_GLYPHS
        return paragraph
    }
}

private fun hookCall(name: String, descriptor: String) =
    MethodInsnNode(Opcodes.INVOKESTATIC, Type.getInternalName(SkiaHooks::class.java), name, descriptor)

private fun define(className: String, methodName: String, edit: (MethodNode) -> Unit) =
    redefine(Alignment::class.java, className) { node ->
        val methods = node.methods.filter { it.name == methodName }
        check(methods.isNotEmpty()) { "This version of Skiko has no $className.$methodName." }
        methods.forEach(edit)
    }

/**
 * Newer versions of Compose create a system font manager for every scene, which takes a fifth of a render. We replace
 * that manager anyway, so this removes the constructor call. Its argument, also a font manager, is used instead.
 */
private fun skipSystemFontManager() = redefine(PlatformFont::class.java, "FontCache") { node ->
    for (code in node.methods.filter { it.name == "<init>" }.map { it.instructions }) {
        val creation = code.find { it is TypeInsnNode && it.opcode == Opcodes.NEW && it.desc == SYSTEM_MANAGER }
        val constructor = code.find { it is MethodInsnNode && it.owner == SYSTEM_MANAGER && it.desc == FROM_PROVIDER }
        if (creation?.next?.opcode != Opcodes.DUP || constructor == null) continue
        listOf(creation.next, creation, constructor).forEach(code::remove)
    }
}

private fun redefine(neighbour: Class<*>, className: String, edit: (ClassNode) -> Unit) {
    val original = checkNotNull(neighbour.getResourceAsStream("$className.class")).use { it.readBytes() }
    val node = ClassNode().also { ClassReader(original).accept(it, 0) }.also(edit)
    val edited = ClassWriter(ClassWriter.COMPUTE_MAXS).also(node::accept).toByteArray()
    MethodHandles.privateLookupIn(neighbour, MethodHandles.lookup()).defineClass(edited)
}
