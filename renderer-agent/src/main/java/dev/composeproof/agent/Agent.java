package dev.composeproof.agent;

import dev.composeproof.agent.hooks.Randomness;
import dev.composeproof.agent.patch.Transformer;
import java.lang.instrument.Instrumentation;
import java.util.Map;
import java.util.Set;

/** Starts with a worker's JVM, and makes the JDK and every library report to the current {@link Recording}. */
public final class Agent {
    private static volatile String problem = "this JVM runs without ComposeProof's agent";

    private Agent() {}

    public static void premain(String arguments, Instrumentation instrumentation) throws Exception {
        problem = null;
        Map<String, Set<Module>> opens = Map.of("java.util", Set.of(Agent.class.getModule()));
        instrumentation.redefineModule(Object.class.getModule(), Set.of(), Map.of(), opens, Set.of(), Map.of());
        Randomness.takeOverShuffling();
        new Transformer().install(instrumentation);
    }

    /** Why some inputs are neither fixed nor recorded in this JVM. Null if all hooks are in place. */
    public static String problem() {
        return problem;
    }

    public static void report(String newProblem) {
        problem = newProblem;
    }
}
