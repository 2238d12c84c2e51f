package dev.composeproof.agent.patch;

import dev.composeproof.agent.Agent;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodNode;

/** Applies a class's patches. Methods that have none are copied without being parsed. */
final class Patcher extends ClassVisitor {
    private final String className;
    private final List<Patch> patches;
    private final Set<Patch> applied = Collections.newSetFromMap(new IdentityHashMap<>());

    Patcher(ClassVisitor next, String className, List<Patch> patches) {
        super(Opcodes.ASM9, next);
        this.className = className;
        this.patches = patches;
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String descriptor, String generic, String[] exceptions) {
        boolean isPatched = false;
        for (Patch patch : patches) isPatched |= patch.appliesTo(access, name, descriptor);
        if (!isPatched) return super.visitMethod(access, name, descriptor, generic, exceptions);

        return new MethodNode(Opcodes.ASM9, access, name, descriptor, generic, exceptions) {
            @Override
            public void visitEnd() {
                for (Patch patch : patches) {
                    if (patch.appliesTo(access, name, desc) && patch.edit().apply(this)) applied.add(patch);
                }
                accept(Patcher.this.cv);
            }
        };
    }

    @Override
    public void visitEnd() {
        for (Patch patch : patches) {
            if (!patch.isRequired() || applied.contains(patch)) continue;
            Agent.report("this version of " + className + " has nothing to hook in " + patch.methods());
        }
        super.visitEnd();
    }
}
