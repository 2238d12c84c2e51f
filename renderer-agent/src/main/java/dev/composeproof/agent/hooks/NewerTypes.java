package dev.composeproof.agent.hooks;

import java.lang.reflect.Method;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * A shadow's methods name types of every API level, and listing them fails if one is missing. A unit test finds those in
 * the android.jar of its {@code compileSdk}. Here an empty interface stands in, so that no image depends on that jar.
 */
public final class NewerTypes {
    private static final int INTERFACE = Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT | Opcodes.ACC_INTERFACE;

    /** Marks a stand-in. The user's code must not find one, or it would see which previews came before. */
    public interface StandIn {}

    private NewerTypes() {}

    public static Method[] methodsOf(Class<?> shadow) {
        while (true) {
            try {
                return shadow.getDeclaredMethods();
            } catch (NoClassDefFoundError missing) {
                boolean isAbsent = missing.getCause() instanceof ClassNotFoundException;
                if (!isAbsent || !defineStandIn(missing.getMessage(), shadow.getClassLoader())) throw missing;
            }
        }
    }

    private static boolean defineStandIn(String internalName, ClassLoader loader) {
        ClassWriter writer = new ClassWriter(0);
        String[] marker = {Type.getInternalName(StandIn.class)};
        writer.visit(Opcodes.V1_8, INTERFACE, internalName, null, "java/lang/Object", marker);
        byte[] bytes = writer.toByteArray();
        try {
            Method define =
                ClassLoader.class.getDeclaredMethod("defineClass", String.class, byte[].class, int.class, int.class);
            define.setAccessible(true);
            define.invoke(loader, null, bytes, 0, bytes.length);
            return true;
        } catch (ReflectiveOperationException e) {
            // Another thread may have been first.
            return canLoad(internalName.replace('/', '.'), loader);
        }
    }

    private static boolean canLoad(String name, ClassLoader loader) {
        try {
            return StandIn.class.isAssignableFrom(Class.forName(name, false, loader));
        } catch (ClassNotFoundException e) {
            return false;
        }
    }
}
