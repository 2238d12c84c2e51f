package dev.composeproof.agent.patch;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/**
 * Robolectric moves each method's code aside, and leaves a stub that finds either a shadow or that code through
 * {@code invokedynamic}. Linking thousands of those is slow, so this turns them into plain calls. It overwrites the one
 * instruction, since writing the class again would take longer than it saves. Offsets follow JVMS chapter 4.
 */
public final class StubLinker {
    private static final String LINKER = "org/robolectric/internal/bytecode/InvokeDynamicSupport";
    private static final Set<String> STUB_BOOTSTRAPS = Set.of("bootstrap", "bootstrapStatic");
    private static final int INVOKE_DYNAMIC_TAG = 18;
    /** A stub ends with the five bytes of {@code invokedynamic}, and one that returns. */
    private static final int STUB_END_BYTES = 6;

    private final byte[] bytes;
    private final ClassReader reader;
    private final char[] text;
    /** The offsets of the instructions that may be a stub's. */
    private final List<Integer> calls = new ArrayList<>();
    private final List<Integer> bootstraps = new ArrayList<>();

    private StubLinker(byte[] bytes) {
        this.bytes = bytes;
        reader = new ClassReader(bytes);
        text = new char[reader.getMaxStringLength()];
    }

    /** Changes the bytes in place, except for the stubs with these names and those of native methods. */
    public static void link(byte[] bytes, Set<String> shadowed) {
        StubLinker linker = new StubLinker(bytes);
        linker.readClass();
        for (int call : linker.calls) linker.linkCall(call, shadowed);
    }

    private void readClass() {
        int interfaces = reader.header + 6;
        int fields = interfaces + 2 + 2 * numberAt(interfaces);
        readAttributes(readMembers(readMembers(fields)));
    }

    /** Reads the fields or the methods, and returns where they end. */
    private int readMembers(int start) {
        int offset = start + 2;
        for (int left = numberAt(start); left > 0; left--) offset = readAttributes(offset + 6);
        return offset;
    }

    private int readAttributes(int start) {
        int offset = start + 2;
        for (int left = numberAt(start); left > 0; left--) {
            String name = reader.readUTF8(offset, text);
            int content = offset + 6;
            if (name.equals("Code")) readCode(content);
            if (name.equals("BootstrapMethods")) readBootstraps(content);
            offset = content + reader.readInt(offset + 2);
        }
        return offset;
    }

    private void readCode(int start) {
        int length = reader.readInt(start + 4);
        if (length < STUB_END_BYTES) return;
        int call = start + 8 + length - STUB_END_BYTES;
        int last = reader.readByte(call + 5);
        boolean returns = last >= Opcodes.IRETURN && last <= Opcodes.RETURN;
        if (returns && reader.readByte(call) == Opcodes.INVOKEDYNAMIC && numberAt(call + 3) == 0) calls.add(call);
    }

    private void readBootstraps(int start) {
        int offset = start + 2;
        for (int left = numberAt(start); left > 0; left--) {
            bootstraps.add(offset);
            offset += 4 + 2 * numberAt(offset + 2);
        }
    }

    private void linkCall(int call, Set<String> shadowed) {
        int site = numberAt(call + 1) < reader.getItemCount() ? constantAt(call + 1) : 0;
        if (site == 0 || bytes[site - 1] != INVOKE_DYNAMIC_TAG || shadowed.contains(nameOf(site))) return;
        int bootstrap = bootstraps.get(numberAt(site));
        int method = constantAt(constantAt(bootstrap) + 1);
        if (!reader.readClass(method, text).equals(LINKER) || !STUB_BOOTSTRAPS.contains(nameOf(method))) return;

        // The bootstrap's arguments are a handle to the method's own code, and whether the method is native.
        int handle = constantAt(bootstrap + 4);
        if (reader.readInt(constantAt(bootstrap + 6)) != 0) return;
        int kind = reader.readByte(handle);
        if (kind != Opcodes.H_INVOKESTATIC && kind != Opcodes.H_INVOKESPECIAL) return;
        bytes[call] = (byte) (kind == Opcodes.H_INVOKESTATIC ? Opcodes.INVOKESTATIC : Opcodes.INVOKESPECIAL);
        // The two zeros that follow are then instructions that do nothing.
        System.arraycopy(bytes, handle + 1, bytes, call + 1, 2);
    }

    /** Of a constant for a method or a call site. */
    private String nameOf(int constant) {
        return reader.readUTF8(constantAt(constant + 2), text);
    }

    /** Where the constant is whose index is at this offset. */
    private int constantAt(int offset) {
        return reader.getItem(numberAt(offset));
    }

    private int numberAt(int offset) {
        return reader.readUnsignedShort(offset);
    }
}
