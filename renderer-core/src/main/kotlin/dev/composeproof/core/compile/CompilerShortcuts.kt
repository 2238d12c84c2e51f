package dev.composeproof.core.compile

import dev.composeproof.core.edit.Edit
import dev.composeproof.core.edit.HookEdits
import dev.composeproof.core.edit.defineEdited
import org.objectweb.asm.tree.MethodInsnNode

private const val READ_PACKAGE = "readPackageDataFrom([Ljava/lang/String;[Ljava/lang/String;)"

/**
 * Edits that make the Kotlin compiler quicker and leave its output alone. A version that lacks one of these classes
 * does without that edit. Call this before the compiler is loaded.
 */
internal fun addCompilerShortcuts() {
    edit("org.jetbrains.kotlin.util.Logger", "PerformanceManager", listOf(skipUserTime()))
    val reuseMetadata = with(HookEdits(ParsedMetadata::class.java)) {
        // The early return is added last, so that it does not pass through the hook that remembers.
        listOf(onReturn(READ_PACKAGE, "remember"), intercept(READ_PACKAGE, "known"))
    }
    edit("org.jetbrains.kotlin.metadata.jvm.deserialization.BitEncoding", "JvmProtoBufUtil", reuseMetadata)
}

private fun edit(neighbour: String, className: String, edits: List<Edit>) {
    runCatching { defineEdited(Class.forName(neighbour), className, edits) }
}

/**
 * The compiler times each class file that it reads, for reports that we never show. It gets CPU time in place of user
 * time, which is slow to read on Linux.
 */
private fun skipUserTime() = Edit("currentTime(") { _, method ->
    for (call in method.instructions.filterIsInstance<MethodInsnNode>()) {
        if (call.name == "getCurrentThreadUserTime") call.name = "getCurrentThreadCpuTime"
    }
}
