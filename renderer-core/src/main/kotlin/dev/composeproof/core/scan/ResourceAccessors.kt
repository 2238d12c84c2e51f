package dev.composeproof.core.scan

import dev.composeproof.core.generated.ResourceAccessor
import dev.composeproof.core.generated.StringItem
import org.objectweb.asm.ClassWriter
import org.objectweb.asm.Opcodes
import org.objectweb.asm.tree.AbstractInsnNode
import org.objectweb.asm.tree.ClassNode
import org.objectweb.asm.tree.InsnNode
import org.objectweb.asm.tree.LdcInsnNode
import org.objectweb.asm.tree.MethodInsnNode
import org.objectweb.asm.tree.MethodNode
import java.security.MessageDigest
import java.util.HexFormat

private val ACCESSOR_FILE = Regex("""/(String|Plurals|Array|Drawable|Font)\d+\w*Kt\.class$""")
private const val ITEM_CLASS = "org/jetbrains/compose/resources/ResourceItem"
private const val ITEM_CONSTRUCTOR = "(Ljava/util/Set;Ljava/lang/String;JJ)V"
private val STRING_ID = Regex("(string|plurals|string-array):.+")

/** Finds the classes that Compose Resources generated. A name that is on the classpath twice is left out. */
internal fun scanAccessors(classpath: List<String>): List<ResourceAccessor> = ClassPath(classpath).use { own ->
    val found = own.bytesOfAll(ACCESSOR_FILE::containsMatchIn).map { describeAccessor(parseClass(it, withCode = true)) }
    found.groupBy { it.classFile }.values.mapNotNull { it.singleOrNull() }.sortedBy { it.classFile }
}

/** Blanks all that an edit to a resource changes in [node], and hashes the rest. */
internal fun describeAccessor(node: ClassNode): ResourceAccessor {
    val items = node.methods.flatMap(::takeItems)
    // These can hold a hash of each resource's content. No running code can see them.
    node.invisibleAnnotations = null
    node.fields.forEach { it.invisibleAnnotations = null }
    node.methods.forEach { it.invisibleAnnotations = null }
    val blanked = ClassWriter(0).also(node::accept).toByteArray()
    val digest = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(blanked))
    return ResourceAccessor("${node.name}.class", digest, items)
}

/** Returns the constant arguments of each `ResourceItem(qualifiers, path, offset, size)`, and zeroes the last two. */
private fun takeItems(method: MethodNode): List<StringItem> {
    var id = ""
    return method.instructions.toArray().mapNotNull { instruction ->
        instruction.text?.takeIf(STRING_ID::matches)?.let { id = it }
        if (!instruction.constructsItem) return@mapNotNull null

        val sizeLoad = instruction.previous
        val offsetLoad = sizeLoad.previous
        val path = offsetLoad?.previous?.text
        val offset = offsetLoad?.number
        val size = sizeLoad.number
        // A drawable or a font has a file of its own, and -1 for both.
        if (path == null || offset == null || size == null || offset < 0) return@mapNotNull null
        for (load in listOf(offsetLoad, sizeLoad)) method.instructions.set(load, InsnNode(Opcodes.LCONST_0))
        StringItem(id, path, offset, size)
    }
}

private val AbstractInsnNode.constructsItem: Boolean
    get() = this is MethodInsnNode && owner == ITEM_CLASS && name == "<init>" && desc == ITEM_CONSTRUCTOR

private val AbstractInsnNode.text: String?
    get() = (this as? LdcInsnNode)?.cst as? String

private val AbstractInsnNode.number: Long?
    get() = when (opcode) {
        Opcodes.LCONST_0 -> 0
        Opcodes.LCONST_1 -> 1
        else -> (this as? LdcInsnNode)?.cst as? Long
    }
