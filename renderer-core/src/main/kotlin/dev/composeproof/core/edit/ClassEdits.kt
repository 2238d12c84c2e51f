package dev.composeproof.core.edit

import org.objectweb.asm.ClassReader
import org.objectweb.asm.ClassVisitor
import org.objectweb.asm.ClassWriter
import org.objectweb.asm.MethodVisitor
import org.objectweb.asm.Opcodes
import org.objectweb.asm.Type
import org.objectweb.asm.tree.FrameNode
import org.objectweb.asm.tree.InsnList
import org.objectweb.asm.tree.InsnNode
import org.objectweb.asm.tree.JumpInsnNode
import org.objectweb.asm.tree.LabelNode
import org.objectweb.asm.tree.MethodInsnNode
import org.objectweb.asm.tree.MethodNode
import org.objectweb.asm.tree.VarInsnNode
import java.lang.invoke.MethodHandles

/** A change to each method whose name and descriptor start with [method], such as `layout(`. */
class Edit(val method: String, val isRequired: Boolean = true, val apply: (Type, MethodNode) -> Unit) {
    val name: String
        get() = method.substringBefore('(')

    /** For a method that only some versions have. */
    fun optional() = Edit(method, isRequired = false, apply)
}

/** Makes edits that call the static methods of [hooks]. Their types follow from those of the edited method. */
class HookEdits(private val hooks: Class<*>) {
    /** For an instance method. The hook takes the first argument and returns the one to use. */
    fun replaceArgument(method: String, hook: String) = Edit(method) { _, node ->
        val type = Type.getArgumentTypes(node.desc).first()
        val code = InsnList()
        code.add(VarInsnNode(type.getOpcode(Opcodes.ILOAD), 1))
        code.add(call(hook, type, type))
        code.add(VarInsnNode(type.getOpcode(Opcodes.ISTORE), 1))
        node.instructions.insert(code)
    }

    /** The hook takes the result and returns the one to use. */
    fun replaceResult(method: String, hook: String) = Edit(method) { _, node ->
        val type = Type.getReturnType(node.desc)
        for (exit in node.instructions.filter { it.opcode == type.getOpcode(Opcodes.IRETURN) }) {
            node.instructions.insertBefore(exit, call(hook, type, type))
        }
    }

    /** The hook takes the receiver, once a constructor or an instance method with no result has run. */
    fun after(method: String, hook: String) = Edit(method) { owner, node ->
        for (exit in node.instructions.filter { it.opcode == Opcodes.RETURN }) {
            node.instructions.insertBefore(exit, VarInsnNode(Opcodes.ALOAD, 0))
            node.instructions.insertBefore(exit, call(hook, Type.VOID_TYPE, owner))
        }
    }

    /** The hook takes the result, any receiver and the arguments. It returns the result to use. */
    fun onReturn(method: String, hook: String) = Edit(method) { owner, node ->
        val result = Type.getReturnType(node.desc)
        val parameters = parametersOf(owner, node)
        for (exit in node.instructions.filter { it.opcode == result.getOpcode(Opcodes.IRETURN) }) {
            node.instructions.insertBefore(exit, load(parameters))
            node.instructions.insertBefore(exit, call(hook, result, result, *parameters))
        }
    }

    /** The hook takes any receiver and the arguments. It returns the result, or null to let the method run. */
    fun intercept(method: String, hook: String) = Edit(method) { owner, node ->
        val result = Type.getReturnType(node.desc)
        val parameters = parametersOf(owner, node)
        val original = LabelNode()
        val code = load(parameters)
        code.add(call(hook, result, *parameters))
        code.add(InsnNode(Opcodes.DUP))
        code.add(JumpInsnNode(Opcodes.IFNULL, original))
        code.add(InsnNode(Opcodes.ARETURN))
        code.add(original)
        code.add(FrameNode(Opcodes.F_SAME1, 0, null, 1, arrayOf(result.internalName)))
        code.add(InsnNode(Opcodes.POP))
        node.instructions.insert(code)
    }

    private fun parametersOf(owner: Type, node: MethodNode): Array<Type> {
        val arguments = Type.getArgumentTypes(node.desc)
        return if (node.access and Opcodes.ACC_STATIC == 0) arrayOf(owner, *arguments) else arguments
    }

    private fun load(parameters: Array<Type>) = InsnList().apply {
        parameters.fold(0) { slot, type ->
            add(VarInsnNode(type.getOpcode(Opcodes.ILOAD), slot))
            slot + type.size
        }
    }

    private fun call(hook: String, result: Type, vararg parameters: Type): MethodInsnNode {
        val descriptor = Type.getMethodDescriptor(result, *parameters)
        return MethodInsnNode(Opcodes.INVOKESTATIC, Type.getInternalName(hooks), hook, descriptor)
    }
}

/** Loads an edited class in place of the original, which must not be loaded yet. [neighbour] is in its package. */
fun defineEdited(neighbour: Class<*>, className: String, edits: List<Edit>) {
    val reader = ClassReader(checkNotNull(neighbour.getResourceAsStream("$className.class")).use { it.readBytes() })
    val writer = ClassWriter(reader, ClassWriter.COMPUTE_MAXS)
    val editor = Editor(writer, Type.getObjectType(reader.className), edits)
    reader.accept(editor, 0)
    val missing = (edits - editor.applied).find { it.isRequired }
    check(missing == null) { "This version of ${neighbour.packageName} has no $className.${missing?.name}." }
    MethodHandles.privateLookupIn(neighbour, MethodHandles.lookup()).defineClass(writer.toByteArray())
}

private class Editor(next: ClassVisitor, private val owner: Type, private val edits: List<Edit>) :
    ClassVisitor(Opcodes.ASM9, next) {
    val applied = mutableSetOf<Edit>()

    override fun visitMethod(
        access: Int,
        name: String,
        descriptor: String,
        signature: String?,
        exceptions: Array<String>?,
    ): MethodVisitor {
        val target = super.visitMethod(access, name, descriptor, signature, exceptions)
        val ofMethod = edits.filter { (name + descriptor).startsWith(it.method) }
        if (ofMethod.isEmpty()) return target
        applied += ofMethod
        return object : MethodNode(Opcodes.ASM9, access, name, descriptor, signature, exceptions) {
            override fun visitEnd() {
                ofMethod.forEach { it.apply(owner, this) }
                accept(target)
            }
        }
    }
}
