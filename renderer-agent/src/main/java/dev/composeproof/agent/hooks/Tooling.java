package dev.composeproof.agent.hooks;

/**
 * While Compose names its modifiers for us, it also gives each icon a layer of its own. That layer is an element of the
 * semantics, which the app does not have.
 */
public final class Tooling {
    private static volatile boolean isReadingCalls;

    private Tooling() {}

    public static void setReadingCalls(boolean isReading) {
        isReadingCalls = isReading;
    }

    /** Null lets Compose decide. */
    public static Object withoutLayer(Object modifier) {
        return isReadingCalls ? modifier : null;
    }
}
