package dev.composeproof.core.generate

import dev.composeproof.core.generated.ArgumentInfo
import org.objectweb.asm.Opcodes
import org.objectweb.asm.Type
import org.objectweb.asm.tree.AbstractInsnNode
import org.objectweb.asm.tree.FieldInsnNode
import org.objectweb.asm.tree.IntInsnNode
import org.objectweb.asm.tree.LdcInsnNode
import org.objectweb.asm.tree.MethodNode
import org.objectweb.asm.tree.VarInsnNode

/**
 * Reads a parameter's constant default from a composable's bytecode, in the form that `--arg` takes. The Compose
 * compiler emits `if (mask and bit != 0) parameter = constant`, and the value is recorded nowhere else.
 */
internal fun constantDefault(method: MethodNode, position: Int, info: ArgumentInfo): String? {
    val receiverSlots = if (method.access and Opcodes.ACC_STATIC == 0) 1 else 0
    val slot = receiverSlots + Type.getArgumentTypes(method.desc).take(position).sumOf { it.size }
    val code = method.instructions.filter { it.opcode >= 0 }
    val store = code.indexOfFirst {
        it is VarInsnNode && it.`var` == slot && it.opcode in Opcodes.ISTORE..Opcodes.ASTORE
    }
    if (code.getOrNull(store - 2)?.opcode != Opcodes.IFEQ) return null

    val instruction = code[store - 1]
    if (instruction.opcode == Opcodes.ACONST_NULL) return "null"
    val constant = constantOf(instruction)
    return when (info.kind) {
        "boolean" -> (constant as? Int)?.let { "${it != 0}" }
        "integer", "decimal" -> (constant as? Number)?.let(::plainNumber)
        "text" -> constant as? String
        "choice" -> (instruction as? FieldInsnNode)?.name?.takeIf { it in info.choices.orEmpty() }
        else -> null
    }
}

private fun constantOf(instruction: AbstractInsnNode): Any? = when (val opcode = instruction.opcode) {
    in Opcodes.ICONST_M1..Opcodes.ICONST_5 -> opcode - Opcodes.ICONST_0
    in Opcodes.LCONST_0..Opcodes.LCONST_1 -> opcode - Opcodes.LCONST_0
    in Opcodes.FCONST_0..Opcodes.FCONST_2 -> opcode - Opcodes.FCONST_0
    in Opcodes.DCONST_0..Opcodes.DCONST_1 -> opcode - Opcodes.DCONST_0
    Opcodes.BIPUSH, Opcodes.SIPUSH -> (instruction as IntInsnNode).operand
    else -> (instruction as? LdcInsnNode)?.cst
}
