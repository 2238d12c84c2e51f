package dev.composeproof.core.scan

import dev.composeproof.core.generated.ResourceAccessor
import dev.composeproof.core.generated.StringItem
import org.objectweb.asm.Opcodes
import org.objectweb.asm.tree.ClassNode
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertNotEquals

class ResourceAccessorsTest {
    private fun accessor(path: String, offset: Long, size: Long, contentHash: Int = 0): ResourceAccessor {
        val node = ClassNode()
        node.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, "app/String0Kt", null, "java/lang/Object", null)
        node.visitField(Opcodes.ACC_STATIC, "title", "I", null, null)
            .visitAnnotation("LResourceContentHash;", false).visit("hash", contentHash)
        with(node.visitMethod(Opcodes.ACC_STATIC, "title", "()V", null, null)) {
            listOf("string:title", path, offset, size).forEach(::visitLdcInsn)
            val item = "org/jetbrains/compose/resources/ResourceItem"
            visitMethodInsn(Opcodes.INVOKESPECIAL, item, "<init>", "(Ljava/util/Set;Ljava/lang/String;JJ)V", false)
        }
        return describeAccessor(node)
    }

    @Test
    fun `it lists where each string is`() {
        assertEquals(listOf(StringItem("string:title", "a.cvr", 10, 25)), accessor("a.cvr", 10, 25).items)
        assertEquals(emptyList(), accessor("logo.png", -1, -1).items)
    }

    @Test
    fun `the digest leaves out only a string's place and the hash of its content`() {
        val digest = accessor("a.cvr", 10, 25).digest
        assertEquals(digest, accessor("a.cvr", 30, 30, contentHash = 7).digest)
        assertNotEquals(digest, accessor("b.cvr", 10, 25).digest)
    }
}
