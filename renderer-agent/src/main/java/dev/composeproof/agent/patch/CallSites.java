package dev.composeproof.agent.patch;

import dev.composeproof.agent.hooks.PathText;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Rewrites the calls that a class outside the JDK makes. */
final class CallSites extends ClassVisitor {
    private static final int UTF8_TAG = 1;
    private static final int MAJOR_VERSION_MASK = 0xFFFF;
    private static final byte[][] CLOCK_NAMES = {
        "currentTimeMillis".getBytes(StandardCharsets.US_ASCII), "nanoTime".getBytes(StandardCharsets.US_ASCII),
    };

    private final Runnable onChange = () -> isChanged = true;
    private final boolean isOfUser;
    private boolean watchesWrites;
    private boolean isChanged;

    private CallSites(ClassVisitor next, boolean isOfUser) {
        super(Opcodes.ASM9, next);
        this.isOfUser = isOfUser;
    }

    /** Returns the same array if nothing had to change. */
    static byte[] rewriteUserClass(byte[] bytes) {
        return rewrite(bytes, new ClassReader(bytes), true);
    }

    /** Most of the platform's thousands of classes read no clock, and their constant pool is enough to tell. */
    static byte[] rewritePlatformClass(byte[] bytes) {
        ClassReader reader = new ClassReader(bytes);
        return namesClock(reader, bytes) ? rewrite(bytes, reader, false) : bytes;
    }

    @Override
    public void visit(int version, int access, String name, String generic, String parent, String[] interfaces) {
        // Older classes cannot hold the class constants that the hooks take.
        watchesWrites = isOfUser && (version & MAJOR_VERSION_MASK) >= Opcodes.V1_5;
        super.visit(version, access, name, generic, parent, interfaces);
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String descriptor, String generic, String[] exceptions) {
        MethodVisitor next = new ClockCalls(super.visitMethod(access, name, descriptor, generic, exceptions), onChange);
        if (isOfUser && PathText.IS_NEEDED) next = new PathCalls(next, onChange);
        return watchesWrites ? new StaticWrites(next, onChange) : next;
    }

    private static byte[] rewrite(byte[] bytes, ClassReader reader, boolean isOfUser) {
        ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
        CallSites visitor = new CallSites(writer, isOfUser);
        reader.accept(visitor, 0);
        return visitor.isChanged ? writer.toByteArray() : bytes;
    }

    private static boolean namesClock(ClassReader reader, byte[] bytes) {
        for (int item = 1; item < reader.getItemCount(); item++) {
            int offset = reader.getItem(item);
            if (offset == 0 || bytes[offset - 1] != UTF8_TAG) continue;
            int start = offset + Short.BYTES;
            int length = reader.readUnsignedShort(offset);
            for (byte[] name : CLOCK_NAMES) {
                if (length == name.length && Arrays.equals(bytes, start, start + length, name, 0, length)) return true;
            }
        }
        return false;
    }
}
