package dev.composeproof.agent.hooks;

import dev.composeproof.agent.Recording;
import dev.composeproof.agent.Reloaded;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Remembers the static state that the user's code changes in classes which stay loaded, such as Compose's flags. */
public final class SharedState {
    private interface Undo {
        void run() throws ReflectiveOperationException;
    }

    private static final Set<String> SAVED = new HashSet<>();
    private static final List<Undo> UNDOS = new ArrayList<>();
    private static boolean isRestorable = true;

    private SharedState() {}

    public static void beforeFieldWrite(Class<?> owner, String name) {
        if (!isFirstChange(owner, name)) return;
        try {
            save(owner.getField(name));
        } catch (NoSuchFieldException e) {
            changedForGood();
        }
    }

    public static void beforeReflectiveWrite(Field field) {
        boolean isStatic = field != null && Modifier.isStatic(field.getModifiers());
        if (isStatic && isFirstChange(field.getDeclaringClass(), field.getName())) save(field);
    }

    /** For a static setter, or one of a Kotlin {@code object}. Only one that has a getter can be undone. */
    public static void beforeSetter(Class<?> owner, String name) {
        if (!isFirstChange(owner, name)) return;
        try {
            Method getter = getterOf(owner, name.substring("set".length()));
            Method setter = owner.getMethod(name, getter.getReturnType());
            Object receiver = Modifier.isStatic(getter.getModifiers()) ? null : singletonOf(owner);
            Object value = getter.invoke(receiver);
            remember(() -> setter.invoke(receiver, value));
        } catch (ReflectiveOperationException | RuntimeException e) {
            changedForGood();
        }
    }

    /** For a call that sets something up for the whole process. */
    public static void beforeSetUp(Class<?> owner, String name) {
        if (isFirstChange(owner, name)) changedForGood();
    }

    /** Undoes the changes since the last call. Returns false if it cannot, so that the JVM must be replaced. */
    public static synchronized boolean restore() {
        Collections.reverse(UNDOS);
        for (Undo undo : UNDOS) {
            try {
                undo.run();
            } catch (ReflectiveOperationException | RuntimeException e) {
                isRestorable = false;
            }
        }
        UNDOS.clear();
        SAVED.clear();
        return isRestorable;
    }

    private static void save(Field field) {
        try {
            field.trySetAccessible();
            Object value = field.get(null);
            remember(() -> field.set(null, value));
        } catch (IllegalAccessException e) {
            changedForGood();
        }
    }

    private static Method getterOf(Class<?> owner, String property) throws NoSuchMethodException {
        try {
            return owner.getMethod("get" + property);
        } catch (NoSuchMethodException e) {
            return owner.getMethod("is" + property);
        }
    }

    private static Object singletonOf(Class<?> type) throws ReflectiveOperationException {
        boolean isCompanion = type.getName().endsWith("$Companion");
        return (isCompanion ? type.getDeclaringClass().getField("Companion") : type.getField("INSTANCE")).get(null);
    }

    private static synchronized boolean isFirstChange(Class<?> owner, String member) {
        boolean isShared = !(owner.getClassLoader() instanceof Reloaded);
        return isShared && Recording.current() != null && SAVED.add(owner.getName() + "." + member);
    }

    private static synchronized void remember(Undo undo) {
        UNDOS.add(undo);
    }

    private static synchronized void changedForGood() {
        isRestorable = false;
    }
}
