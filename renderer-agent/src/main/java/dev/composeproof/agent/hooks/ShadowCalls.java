package dev.composeproof.agent.hooks;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;

/**
 * Links Android's methods directly. Robolectric wraps each in method handles, so that a later test can have other
 * shadows, and to tidy stack traces. Ours never change, and we tidy the traces that we report.
 */
public final class ShadowCalls {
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
}
