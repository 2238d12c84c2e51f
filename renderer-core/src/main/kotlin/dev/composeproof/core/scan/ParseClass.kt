package dev.composeproof.core.scan

import org.objectweb.asm.ClassReader
import org.objectweb.asm.tree.ClassNode

private const val MAJOR_VERSION_OFFSET = 6
private const val JAVA_17: Byte = 61

internal fun parseClass(original: ByteArray, withCode: Boolean = false): ClassNode {
    // ASM refuses class files newer than it knows. Names and annotations are stored alike in all versions, so the
    // version is overwritten.
    val bytes = original.copyOf()
    bytes[MAJOR_VERSION_OFFSET] = 0
    bytes[MAJOR_VERSION_OFFSET + 1] = JAVA_17
    val skipped = if (withCode) ClassReader.SKIP_DEBUG or ClassReader.SKIP_FRAMES else ClassReader.SKIP_CODE
    return ClassNode().also { ClassReader(bytes).accept(it, skipped) }
}
