package dev.composeproof.agent.patch;

import java.lang.reflect.Method;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;

/** A public static method of the {@code hooks} package, which patched code calls. */
record Hook(String owner, String name, String descriptor) {
    /** The hook with this name, which must have no overloads. */
    static Hook of(Class<?> owner, String name) {
        for (Method method : owner.getMethods()) {
            if (method.getName().equals(name)) return of(owner, name, Type.getMethodDescriptor(method));
        }
        throw new IllegalArgumentException(owner.getName() + " has no hook " + name + ".");
    }

    static Hook of(Class<?> owner, String name, String descriptor) {
        return new Hook(Type.getInternalName(owner), name, descriptor);
    }

    MethodInsnNode call() {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, owner, name, descriptor);
    }

    Handle handle() {
        return new Handle(Opcodes.H_INVOKESTATIC, owner, name, descriptor, false);
    }
}
