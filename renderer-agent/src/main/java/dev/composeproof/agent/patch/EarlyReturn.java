package dev.composeproof.agent.patch;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Calls the hook first, with the values in these slots. Unless the hook returns null, the method ends there, with that
 * object as its result if it has one.
 */
record EarlyReturn(Hook hook, int... slots) implements Edit {
    @Override
    public boolean apply(MethodNode method) {
        Type result = Type.getReturnType(method.desc);
        LabelNode ownCode = new LabelNode();
        InsnList code = Edit.callWith(hook, slots);
        code.add(new InsnNode(Opcodes.DUP));
        code.add(new JumpInsnNode(Opcodes.IFNULL, ownCode));
        if (result.getSort() != Type.VOID) code.add(new TypeInsnNode(Opcodes.CHECKCAST, result.getInternalName()));
        code.add(new InsnNode(result.getOpcode(Opcodes.IRETURN)));
        code.add(ownCode);
        // It has the method's first locals, which the next frame is written relative to.
        code.add(new FrameNode(Opcodes.F_SAME1, 0, null, 1, new Object[] {"java/lang/Object"}));
        code.add(new InsnNode(Opcodes.POP));
        method.instructions.insert(code);
        return true;
    }
}
