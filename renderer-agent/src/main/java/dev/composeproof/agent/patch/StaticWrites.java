package dev.composeproof.agent.patch;

import dev.composeproof.agent.Origin;
import dev.composeproof.agent.hooks.SharedState;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Tells {@link SharedState} before a method of the user's changes static state in a class that stays loaded. */
final class StaticWrites extends MethodVisitor {
    private static final Hook FIELD = Hook.of(SharedState.class, "beforeFieldWrite");
    private static final Hook REFLECTION = Hook.of(SharedState.class, "beforeReflectiveWrite");
    private static final Hook SETTER = Hook.of(SharedState.class, "beforeSetter");
    private static final Hook SET_UP = Hook.of(SharedState.class, "beforeSetUp");
    private static final List<String> SET_UP_VERBS = List.of("install", "register", "addProvider", "initialize");
    /** Calls with several arguments that change the whole process, as those of WorkManager and Security do. */
    private static final List<String> SET_UP_CALLS = List.of(
        "initialize(Landroid/content/Context;", "setProperty(Ljava/lang/String;", "put(Ljava/lang/Object;");
    /** Android's services that cannot be reset, since they hold the installed app and its display. */
    private static final Set<String> LASTING_SERVICES =
        Set.of("android/content/pm/PackageManager", "android/hardware/display/DisplayManager");
    private static final List<String> SERVICE_CHANGES = List.of("set", "add", "remove", "clear", "create", "register");
    private static final Set<String> FIELD_SETTERS = Set.of("set", "setBoolean", "setInt", "setFloat");

    private final Runnable onChange;
    /** The Kotlin objects that this method has fetched so far. */
    private final Set<String> singletons = new HashSet<>();

    StaticWrites(MethodVisitor next, Runnable onChange) {
        super(Opcodes.ASM9, next);
        this.onChange = onChange;
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
        if (opcode == Opcodes.PUTSTATIC && mayBeShared(owner)) announce(FIELD, owner, name);
        if (opcode == Opcodes.GETSTATIC && name.equals("INSTANCE")) singletons.add(owner);
        super.visitFieldInsn(opcode, owner, name, descriptor);
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
        if (owner.equals("java/lang/reflect/Field") && FIELD_SETTERS.contains(name)) {
            copyThirdOperand();
            call(REFLECTION);
        } else if (LASTING_SERVICES.contains(owner) && Origin.startsWithAny(name, SERVICE_CHANGES)) {
            announce(SET_UP, owner, name);
        } else if (opcode == Opcodes.INVOKESTATIC || singletons.contains(owner) || owner.endsWith("$Companion")) {
            Hook hook = hookFor(owner, name, descriptor);
            if (hook != null && mayBeShared(owner)) announce(hook, owner, name);
        }
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
    }

    /** Null for a call that changes nothing lasting. With more arguments, the first is usually what is changed. */
    private static Hook hookFor(String owner, String name, String descriptor) {
        // The worker resets the streams and properties of `System` itself, and a thread's settings are not shared.
        if (owner.equals("java/lang/System") || name.startsWith("setThread")) return null;
        boolean isSetter = name.startsWith("set") && descriptor.endsWith(")V");
        if (isSetter && Type.getArgumentCount(descriptor) == 1) return SETTER;
        if (Origin.startsWithAny(name + descriptor, SET_UP_CALLS)) return SET_UP;
        boolean isSetUp = name.equals("init") || Origin.startsWithAny(name, SET_UP_VERBS);
        return isSetUp && Type.getArgumentCount(descriptor) <= 1 ? SET_UP : null;
    }

    private static boolean mayBeShared(String owner) {
        return Origin.mayBeShared(owner.replace('/', '.'));
    }

    private void copyThirdOperand() {
        super.visitInsn(Opcodes.DUP2_X1);
        super.visitInsn(Opcodes.POP2);
        super.visitInsn(Opcodes.DUP_X2);
    }

    private void announce(Hook hook, String owner, String member) {
        super.visitLdcInsn(Type.getObjectType(owner));
        super.visitLdcInsn(member);
        call(hook);
    }

    private void call(Hook hook) {
        super.visitMethodInsn(Opcodes.INVOKESTATIC, hook.owner(), hook.name(), hook.descriptor(), false);
        onChange.run();
    }
}
