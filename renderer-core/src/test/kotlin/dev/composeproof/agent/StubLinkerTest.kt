package dev.composeproof.agent

import dev.composeproof.agent.patch.StubLinker
import org.objectweb.asm.ClassWriter
import org.objectweb.asm.Handle
import org.objectweb.asm.Opcodes
import kotlin.test.Test
import kotlin.test.assertContentEquals
import kotlin.test.assertEquals

private const val ROBOLECTRIC = "org/robolectric/internal/bytecode/InvokeDynamicSupport"

/** Robolectric is not on this classpath, so a stub runs only if it was linked. */
class StubLinkerTest {
    @Test
    fun `a stub with no shadow calls the method's own code`() {
        val bytes = classWithStub().also { StubLinker.link(it, setOf("other")) }
        val loader = object : ClassLoader() {
            val type: Class<*> = defineClass("Sample", bytes, 0, bytes.size)
        }

        assertEquals(7, loader.type.getMethod("value").invoke(null))
    }

    @Test
    fun `a stub that may have a shadow is left alone`() = assertUnchanged(classWithStub(), setOf("value"))

    @Test
    fun `so is that of a native method`() = assertUnchanged(classWithStub(isNative = true))

    @Test
    fun `and a call site of any other kind`() {
        assertUnchanged(classWithStub(bootstrap = "bootstrapIntrinsic"))
        assertUnchanged(classWithStub(linker = "other/Linker"))
    }

    private fun assertUnchanged(bytes: ByteArray, shadowed: Set<String> = emptySet()) =
        assertContentEquals(bytes, bytes.clone().also { StubLinker.link(it, shadowed) })

    private fun classWithStub(
        linker: String = ROBOLECTRIC,
        bootstrap: String = "bootstrapStatic",
        isNative: Boolean = false,
    ): ByteArray = ClassWriter(ClassWriter.COMPUTE_MAXS).apply {
        visit(Opcodes.V17, Opcodes.ACC_PUBLIC, "Sample", null, "java/lang/Object", null)
        visitField(Opcodes.ACC_STATIC, "constant", "J", null, 1L)
        visitMethod(Opcodes.ACC_PRIVATE or Opcodes.ACC_STATIC, "ownCode", "()I", null, null).apply {
            visitIntInsn(Opcodes.BIPUSH, 7)
            visitInsn(Opcodes.IRETURN)
            visitMaxs(0, 0)
        }
        visitMethod(Opcodes.ACC_PUBLIC or Opcodes.ACC_STATIC, "value", "()I", null, null).apply {
            val ownCode = Handle(Opcodes.H_INVOKESTATIC, "Sample", "ownCode", "()I", false)
            val method = Handle(Opcodes.H_INVOKESTATIC, linker, bootstrap, "()V", false)
            visitInvokeDynamicInsn("value", "()I", method, ownCode, isNative)
            visitInsn(Opcodes.IRETURN)
            visitMaxs(0, 0)
        }
    }.toByteArray()
}
