package dev.composeproof.agent.hooks;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Links Android's methods directly. Robolectric wraps each in method handles, so that a later test can have other
 * shadows, and to tidy stack traces. Ours never change, and we tidy the traces that we report.
 */
public final class ShadowCalls {
    private static final Map<List<Object>, Method> DELEGATES = new ConcurrentHashMap<>();

    private ShadowCalls() {}

    public static MethodHandle unwrapped(MethodHandle target) {
        return target;
    }

    public static MethodHandle bind(CallSite site, MethodHandle target) {
        site.setTarget(target.asType(site.type()));
        return site.getTarget();
    }

    public static CallSite constant(CallSite site) {
        return new ConstantCallSite(site.getTarget());
    }

    /** A stand-in for a system service would search its class for the method on every call. */
    public static Object knownDelegate(Class<?> type, String name, Class<?>[] parameters) {
        return DELEGATES.get(List.of(type, name, List.of(parameters)));
    }

    public static Method rememberDelegate(Method found, Class<?> type, String name, Class<?>[] parameters) {
        DELEGATES.put(List.of(type, name, List.of(parameters)), found);
        return found;
    }
}
