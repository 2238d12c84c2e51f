package dev.composeproof.agent.patch;

import static dev.composeproof.agent.patch.Edit.filterBefore;
import static dev.composeproof.agent.patch.Edit.onExit;
import static dev.composeproof.agent.patch.Edit.replaceCall;

import dev.composeproof.agent.hooks.InflatedFiles;
import dev.composeproof.agent.hooks.ResourceTables;
import dev.composeproof.agent.hooks.SdkClasses;
import dev.composeproof.agent.hooks.ShadowCalls;
import dev.composeproof.agent.hooks.ShadowStubs;
import dev.composeproof.agent.hooks.ZipOffsets;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Changes that make Robolectric quicker and leave its results alone. Check each when its pinned version moves. */
final class RobolectricShortcuts {
    private static final String BYTECODE = "org/robolectric/internal/bytecode/";
    private static final String RESOURCES = "org/robolectric/res/android/";
    private static final String FILE_MAP = RESOURCES + "FileMap";

    private RobolectricShortcuts() {}

    static void addTo(Patches patches) {
        shadowCalls(patches);
        // See ParallelLoading.kt.
        patches.require(BYTECODE + "SandboxClassLoader", Edit.synchronize(), "ensurePackage(");
        patches.require(RESOURCES + "LoadedArsc$LoadedPackage", RobolectricShortcuts::searchSparse, "GetEntryOffset(");
        themeCopies(patches);
        repeatedLookups(patches);
        Edit openDirectly = replaceCall(RobolectricShortcuts::opensSdkClass, Hook.of(SdkClasses.class, "open"));
        patches.require(BYTECODE + "SandboxClassLoader", openDirectly, "getClassBytesAsStreamPreferringLocalUrls(");
        patches.require(RESOURCES + "ZipFileRO", RobolectricShortcuts::skipOffsets, "OpenArchive(");
        patches.require(RESOURCES + "ZipFileRO", RobolectricShortcuts::findOffsetsLater, "findEntryByName(");
        patches.require(FILE_MAP, RobolectricShortcuts::keepInflated, "getDataPtr(");
    }

    /** Each early return is added last, so that it does not pass through the hook that remembers. */
    private static void repeatedLookups(Patches patches) {
        String type = RESOURCES + "ResourceTypes$ResTable_typeSpec";
        patches.require(type, onExit(tables("rememberFlags"), 0), "getSpecFlags(");
        patches.require(type, new EarlyReturn(tables("knownFlags"), 0), "getSpecFlags(");
        String helpers = "org/robolectric/util/ReflectionHelpers";
        String find = "findDelegateMethod(";
        patches.require(helpers, onExit(Hook.of(ShadowCalls.class, "rememberDelegate"), 0, 1, 2), find);
        patches.require(helpers, new EarlyReturn(Hook.of(ShadowCalls.class, "knownDelegate"), 0, 1, 2), find);
    }

    /** Null will not do for an empty package: copying null clears the target, and copying an empty one does not. */
    private static void themeCopies(Patches patches) {
        String theme = RESOURCES + "CppAssetManager2$Theme";
        Edit share = filterBefore(RobolectricShortcuts::storesAndContinues, tables("shareEmptyPackage"));
        patches.require(theme, share, "SetTo(");
        Edit hide = filterBefore(it -> it.getOpcode() == Opcodes.IFNONNULL, tables("hideEmptyPackage"));
        patches.require(theme, hide, "SetTo(", "ApplyStyle(");
    }

    private static void shadowCalls(Patches patches) {
        String linker = BYTECODE + "InvokeDynamicSupport";
        patches.require(linker, new EarlyReturn(Hook.of(ShadowCalls.class, "unwrapped"), 0), "cleanStackTraces(");
        patches.require(linker, new EarlyReturn(Hook.of(ShadowCalls.class, "bind"), 0, 1), "bindWithFallback(");
        Edit constant = onExit(Hook.of(ShadowCalls.class, "constant"));
        patches.require(linker, constant, "bootstrap(", "bootstrapStatic(", "bootstrapInit(");
        patches.require(BYTECODE + "SandboxClassLoader", onExit(Hook.of(ShadowStubs.class, "link"), 1), "getByteCode(");
    }

    /** The method reads the file only while {@code mDataPtr} is null. See {@link InflatedFiles}. */
    private static boolean keepInflated(MethodNode method) {
        InsnList start = new InsnList();
        start.add(new VarInsnNode(Opcodes.ALOAD, 0));
        start.add(callWithFile("known"));
        start.add(new FieldInsnNode(Opcodes.PUTFIELD, FILE_MAP, "mDataPtr", "[B"));
        method.instructions.insert(start);
        for (AbstractInsnNode instruction : method.instructions) {
            if (!Edit.callOf("readFully(").test(instruction)) continue;
            method.instructions.insert(instruction, callWithFile("remember"));
            return true;
        }
        return false;
    }

    private static InsnList callWithFile(String hook) {
        InsnList code = ofFileMap("mDataPtr", "[B");
        code.add(ofFileMap("zipFile", "Ljava/util/zip/ZipFile;"));
        code.add(ofFileMap("zipEntry", "Ljava/util/zip/ZipEntry;"));
        code.add(Hook.of(InflatedFiles.class, hook).call());
        return code;
    }

    private static InsnList ofFileMap(String field, String descriptor) {
        InsnList code = new InsnList();
        code.add(new VarInsnNode(Opcodes.ALOAD, 0));
        code.add(new FieldInsnNode(Opcodes.GETFIELD, FILE_MAP, field, descriptor));
        return code;
    }

    /** See {@link ZipOffsets}. */
    private static boolean skipOffsets(MethodNode method) {
        for (AbstractInsnNode instruction : method.instructions) {
            if (!Edit.callOf("guessDataOffsets(").test(instruction)) continue;
            method.instructions.insertBefore(instruction, new InsnNode(Opcodes.POP2));
            method.instructions.set(instruction, new InsnNode(Opcodes.ACONST_NULL));
            return true;
        }
        return false;
    }

    /** Turns each {@code dataOffsets.get(name)} into {@code offsetOf(zipFile, name, this)}. */
    private static boolean findOffsetsLater(MethodNode method) {
        boolean isChanged = false;
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
            if (instruction instanceof FieldInsnNode field && field.name.equals("dataOffsets")) {
                field.name = "zipFile";
                field.desc = "Ljava/util/zip/ZipFile;";
            } else if (instruction instanceof MethodInsnNode call && call.owner.endsWith("/ImmutableMap")) {
                method.instructions.insert(call, Edit.callWith(Hook.of(ZipOffsets.class, "offsetOf"), new int[] {0}));
                method.instructions.remove(call);
                isChanged = true;
            }
        }
        return isChanged;
    }

    /** Starts the only loop of {@code GetEntryOffset(table, index)} at the first candidate, instead of at 0. */
    private static boolean searchSparse(MethodNode method) {
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction.getOpcode() != Opcodes.ICONST_0 || opcodeAfter(instruction) != Opcodes.ISTORE) continue;
            InsnList start = ofTable("myBuf", "()Ljava/nio/ByteBuffer;");
            start.add(ofTable("myOffset", "()I"));
            start.add(Edit.callWith(tables("firstCandidate"), new int[] {1}));
            method.instructions.insert(instruction, start);
            method.instructions.remove(instruction);
            return true;
        }
        return false;
    }

    private static InsnList ofTable(String getter, String descriptor) {
        InsnList code = new InsnList();
        code.add(new VarInsnNode(Opcodes.ALOAD, 0));
        code.add(new MethodInsnNode(Opcodes.INVOKEVIRTUAL, RESOURCES + "ResourceTypes$ResTable_type", getter, descriptor));
        return code;
    }

    private static boolean opensSdkClass(AbstractInsnNode instruction) {
        return instruction instanceof MethodInsnNode call && call.owner.equals(BYTECODE + "ResourceProvider");
    }

    private static boolean storesAndContinues(AbstractInsnNode instruction) {
        return instruction.getOpcode() == Opcodes.AASTORE && opcodeAfter(instruction) == Opcodes.GOTO;
    }

    /** Labels and line numbers have no opcode, and are passed over. */
    private static int opcodeAfter(AbstractInsnNode instruction) {
        AbstractInsnNode next = instruction.getNext();
        while (next.getOpcode() < 0) next = next.getNext();
        return next.getOpcode();
    }

    private static Hook tables(String name) {
        return Hook.of(ResourceTables.class, name);
    }
}
