package dev.composeproof.agent.hooks;

import dev.composeproof.agent.Origin;
import dev.composeproof.agent.Recording;
import java.util.Set;

/** Records what a preview learns of the machine other than from files. */
public final class Machine {
    /** Every other property comes from the JDK or from the JVM's arguments, which are part of each cache key. */
    private static final Set<String> PROPERTIES_OF_MACHINE = Set.of(
        "user.dir", "user.home", "user.name", "os.version", "java.home", "java.class.path", "java.library.path",
        "sun.boot.library.path", "sun.java.command");

    private Machine() {}

    public static void variable(String name) {
        if (name != null) Recording.read("env", name);
    }

    public static void allVariables() {
        Recording.untraced("all environment variables");
    }

    public static void property(String name) {
        if (name == null || !PROPERTIES_OF_MACHINE.contains(name) || Recording.current() == null) return;
        if (name.equals("user.dir")) {
            // The JDK asks on a preview's behalf too, as when its XML parser is given a relative path.
            if (!FileAccess.isJdkSettingUp()) Recording.read("workingDir", "");
        } else if (isAskedByUser()) {
            Recording.read("property", name);
        }
    }

    public static void allProperties() {
        if (Recording.current() != null && isAskedByUser()) Recording.untraced("all system properties");
    }

    public static void process() {
        Recording.untraced("another process");
        // The process inherits that folder.
        Recording.read("workingDir", "");
    }

    public static void preferences() {
        Recording.untraced("the machine's java.util.prefs");
    }

    public static void address() {
        // On Windows, the JDK seeds its secure random numbers with them.
        if (!FileAccess.isJdkSettingUp()) Recording.untraced("the machine's name or addresses");
    }

    public static void nativeLibrary(Class<?> loadedBy) {
        if (loadedBy != null && Origin.of(loadedBy) == Origin.USER) Recording.untraced("a native library");
    }

    /** The JDK reads properties to find its own files, which is no read by the code that called it. */
    private static boolean isAskedByUser() {
        Class<?> direct = Origin.nearest(frame -> {
            Class<?> type = frame.getDeclaringClass();
            return type != System.class && type != Machine.class && type != Origin.class;
        });
        return Origin.of(direct) == Origin.USER;
    }
}
