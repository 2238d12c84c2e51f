package dev.composeproof.agent.patch;

import dev.composeproof.agent.hooks.PathText;
import java.util.Map;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Passes each path and separator that a method asks for through {@link PathText}. */
final class PathCalls extends MethodVisitor {
    private static final Hook SLASHED = Hook.of(PathText.class, "slashed");
    private static final Map<String, Hook> FILTERS = Map.of(
        "java/io/File.getPath", SLASHED,
        "java/io/File.getParent", SLASHED,
        "java/io/File.getAbsolutePath", SLASHED,
        "java/io/File.getCanonicalPath", SLASHED,
        "java/io/File.separator", SLASHED,
        "java/io/File.separatorChar", Hook.of(PathText.class, "slash"),
        "java/nio/file/FileSystem.getSeparator", SLASHED,
        "kotlin/io/FilesKt.toRelativeString", SLASHED);

    private final Runnable onChange;

    PathCalls(MethodVisitor next, Runnable onChange) {
        super(Opcodes.ASM9, next);
        this.onChange = onChange;
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
        filter(owner, name);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
        super.visitFieldInsn(opcode, owner, name, descriptor);
        filter(owner, name);
    }

    private void filter(String owner, String name) {
        Hook hook = FILTERS.get(owner + "." + name);
        if (hook == null) return;
        super.visitMethodInsn(Opcodes.INVOKESTATIC, hook.owner(), hook.name(), hook.descriptor(), false);
        onChange.run();
    }
}
