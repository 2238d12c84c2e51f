package dev.composeproof.agent.patch;

import dev.composeproof.agent.hooks.Clocks;
import dev.composeproof.agent.hooks.Threads;
import java.util.Map;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Sends a method's calls of the clock to {@link Clocks}. The JDK's own are native, so they cannot be patched. */
final class ClockCalls extends MethodVisitor {
    private static final Hook WAITING = Hook.of(Threads.class, "waiting");
    private static final Map<String, Hook> REPLACEMENTS = Map.of(
        "java/lang/System.currentTimeMillis()J", Hook.of(Clocks.class, "currentTimeMillis"),
        "java/lang/System.nanoTime()J", Hook.of(Clocks.class, "nanoTime"),
        "java/lang/Thread.sleep(J)V", Hook.of(Clocks.class, "sleep", "(J)V"),
        "java/util/concurrent/TimeUnit.sleep(J)V",
        Hook.of(Clocks.class, "sleep", "(Ljava/util/concurrent/TimeUnit;J)V"));

    private final Runnable onChange;

    ClockCalls(MethodVisitor next, Runnable onChange) {
        super(Opcodes.ASM9, next);
        this.onChange = onChange;
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
        if (name.equals("wait") && descriptor.equals("(J)V")) {
            super.visitInsn(Opcodes.DUP2);
            call(WAITING);
        }
        Hook replacement = replacementOf(owner, name, descriptor);
        if (replacement == null) super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
        else call(replacement);
    }

    /** A reference such as {@code System::nanoTime} is an argument here, and no call. */
    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
        for (int index = 0; index < arguments.length; index++) {
            if (!(arguments[index] instanceof Handle target)) continue;
            Hook replacement = replacementOf(target.getOwner(), target.getName(), target.getDesc());
            if (replacement == null) continue;
            arguments[index] = replacement.handle();
            onChange.run();
        }
        super.visitInvokeDynamicInsn(name, descriptor, bootstrap, arguments);
    }

    private static Hook replacementOf(String owner, String name, String descriptor) {
        return owner.startsWith("java/") ? REPLACEMENTS.get(owner + "." + name + descriptor) : null;
    }

    private void call(Hook hook) {
        super.visitMethodInsn(Opcodes.INVOKESTATIC, hook.owner(), hook.name(), hook.descriptor(), false);
        onChange.run();
    }
}
