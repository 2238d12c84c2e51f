package dev.composeproof.agent.hooks;

import dev.composeproof.agent.patch.StubLinker;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Links the methods of Android that have no shadow as their class is loaded. */
public final class ShadowStubs {
    /** Stands for every method of a class. */
    public static final String ALL_METHODS = "*";

    private static volatile Map<String, String> shadowedMethods;

    private ShadowStubs() {}

    /** Takes, for each class, the names of the methods that a shadow may replace, with spaces between them. */
    public static void use(Map<String, String> methodsByClass) {
        shadowedMethods = methodsByClass;
    }

    public static byte[] link(byte[] bytes, String className) {
        if (shadowedMethods == null) return bytes;
        String names = shadowedMethods.getOrDefault(className.replace('$', '.'), "");
        Set<String> shadowed = new HashSet<>(Arrays.asList(names.split(" ")));
        if (!shadowed.contains(ALL_METHODS)) StubLinker.link(bytes, shadowed);
        return bytes;
    }
}
