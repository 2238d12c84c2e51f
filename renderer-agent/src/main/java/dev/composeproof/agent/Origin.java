package dev.composeproof.agent;

import java.lang.StackWalker.StackFrame;
import java.util.List;
import java.util.function.Predicate;

/** Whose code a class is. */
public enum Origin {
    /** The JDK's and Kotlin's libraries, which act only on behalf of their caller. */
    LANGUAGE,
    /** Compose, Android and the renderer, which stay loaded from one preview to the next. */
    PLATFORM,
    /** The project, and any other library. */
    USER;

    private static final List<String> LANGUAGE_PACKAGES = List.of(
        "java.", "javax.", "jdk.", "sun.", "com.sun.", "kotlin.", "kotlinx.datetime.", "dev.composeproof.agent.");
    private static final List<String> PLATFORM_PACKAGES = List.of(
        "android.", "androidx.", "com.android.internal.", "dalvik.", "libcore.", "kotlinx.", "org.jetbrains.compose.",
        "org.jetbrains.skia.", "org.jetbrains.skiko.", "org.robolectric.", "com.google.common.", "dev.composeproof.");
    private static final StackWalker WALKER = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

    public static Origin of(ClassLoader loader, String className) {
        if (loader instanceof Reloaded) return USER;
        if (loader == null || startsWithAny(className, LANGUAGE_PACKAGES)) return LANGUAGE;
        return startsWithAny(className, PLATFORM_PACKAGES) ? PLATFORM : USER;
    }

    public static Origin of(Class<?> type) {
        return of(type.getClassLoader(), type.getName());
    }

    /** Whether a class of this name may outlive a preview. */
    public static boolean mayBeShared(String className) {
        return startsWithAny(className, LANGUAGE_PACKAGES) || startsWithAny(className, PLATFORM_PACKAGES);
    }

    /** The nearest class on the stack that is not the language's. {@code Object} if there is none. */
    public static Class<?> caller() {
        return nearest(frame -> of(frame.getDeclaringClass()) != LANGUAGE);
    }

    /** The class of the nearest frame that matches. {@code Object} if there is none. */
    public static Class<?> nearest(Predicate<StackFrame> matches) {
        StackFrame found = WALKER.walk(frames -> frames.filter(matches).findFirst()).orElse(null);
        return found == null ? Object.class : found.getDeclaringClass();
    }

    public static boolean startsWithAny(String text, List<String> prefixes) {
        for (String prefix : prefixes) {
            if (text.startsWith(prefix)) return true;
        }
        return false;
    }
}
