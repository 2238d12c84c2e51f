package dev.composeproof.agent.patch;

import java.util.function.Predicate;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * A change to one method's code. Only {@link EarlyReturn} adds a branch, so the stack map frames stay valid. A "slot" is
 * a local variable's index: 0 is {@code this}, or the first parameter of a static method.
 */
interface Edit {
    /** Returns whether the method had anything to change. */
    boolean apply(MethodNode method);

    /** Calls the hook first, with the values in these slots. */
    static Edit onEntry(Hook hook, int... slots) {
        return method -> {
            method.instructions.insert(callWith(hook, slots));
            return true;
        };
    }

    /** Calls the hook first, with the first parameter whose class name ends so. It skips methods that have none. */
    static Edit onEntryWith(String typeSuffix, Hook hook) {
        return method -> {
            int slot = (method.access & Opcodes.ACC_STATIC) == 0 ? 1 : 0;
            for (Type parameter : Type.getArgumentTypes(method.desc)) {
                if (parameter.getClassName().endsWith(typeSuffix)) return onEntry(hook, slot).apply(method);
                slot += parameter.getSize();
            }
            return false;
        };
    }

    /** Calls the hook last, with the result if there is one, and then these slots. What it returns is the result. */
    static Edit onExit(Hook hook, int... slots) {
        Predicate<AbstractInsnNode> returns =
            it -> it.getOpcode() >= Opcodes.IRETURN && it.getOpcode() <= Opcodes.RETURN;
        return at(returns, (code, exit) -> code.insertBefore(exit, callWith(hook, slots)));
    }

    /** Passes the top of the stack through the hook, before each instruction that matches. */
    static Edit filterBefore(Predicate<AbstractInsnNode> matches, Hook hook) {
        return at(matches, (code, found) -> code.insertBefore(found, hook.call()));
    }

    /** Shows the hook the last argument of each call that matches. */
    static Edit beforeCall(Predicate<AbstractInsnNode> matches, Hook hook) {
        int duplicate = Type.getArgumentTypes(hook.descriptor())[0].getSize() == 2 ? Opcodes.DUP2 : Opcodes.DUP;
        return at(matches, (code, call) -> {
            code.insertBefore(call, new InsnNode(duplicate));
            code.insertBefore(call, hook.call());
        });
    }

    static Edit afterCall(Predicate<AbstractInsnNode> matches, Hook hook) {
        return at(matches, (code, call) -> code.insert(call, hook.call()));
    }

    static Edit replaceCall(Predicate<AbstractInsnNode> matches, Hook hook) {
        return at(matches, (code, call) -> code.set(call, hook.call()));
    }

    static Edit synchronize() {
        return method -> {
            method.access |= Opcodes.ACC_SYNCHRONIZED;
            return true;
        };
    }

    /** Matches a call by its method's name and the start of its descriptor, such as {@code wait(J)}. */
    static Predicate<AbstractInsnNode> callOf(String signature) {
        return it -> it instanceof MethodInsnNode call && (call.name + call.desc).startsWith(signature);
    }

    interface Change {
        void apply(InsnList code, AbstractInsnNode found);
    }

    private static Edit at(Predicate<AbstractInsnNode> matches, Change change) {
        return method -> {
            boolean isChanged = false;
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (!matches.test(instruction)) continue;
                change.apply(method.instructions, instruction);
                isChanged = true;
            }
            return isChanged;
        };
    }

    /** The slots fill the hook's last parameters. */
    static InsnList callWith(Hook hook, int[] slots) {
        Type[] parameters = Type.getArgumentTypes(hook.descriptor());
        InsnList code = new InsnList();
        for (int index = 0; index < slots.length; index++) {
            Type parameter = parameters[parameters.length - slots.length + index];
            code.add(new VarInsnNode(parameter.getOpcode(Opcodes.ILOAD), slots[index]));
        }
        code.add(hook.call());
        return code;
    }
}
