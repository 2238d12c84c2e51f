package dev.composeproof.agent.hooks;

import dev.composeproof.agent.Origin;
import dev.composeproof.agent.Recording;
import java.lang.StackWalker.StackFrame;
import java.lang.reflect.Field;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Unseeded random numbers. When they are fixed, every preview starts the same sequence. Each of the platform's classes
 * has a sequence of its own, since some draw only once in a JVM's life and would shift the first preview's numbers.
 */
public final class Randomness {
    /** Keys and the names of temporary files must stay unpredictable. */
    private static final List<String> NEEDS_REAL_NUMBERS = List.of(
        "sun.security.ssl.", "sun.security.ec.", "sun.security.rsa.", "com.sun.crypto.", "javax.crypto.",
        "java.nio.file.TempFileHelper", "java.io.File$TempDirectory");
    /** Finding the caller is slow, so after this many numbers a thread that draws more counts as the user's. */
    private static final int MAX_ATTRIBUTED_DRAWS = 1000;
    private static final String USER = "";

    private static final Random SHARED = new Random() {
        @Override
        protected int next(int bits) {
            return (int) (ThreadLocalRandom.current().nextLong() >>> (Long.SIZE - bits));
        }
    };

    private static Recording owner;
    private static Sequences ofUiThread;
    private static Sequences ofOtherThreads;

    private static final class Sequences {
        final Map<String, SplittableRandom> byCaller = new HashMap<>();
        final long seed;
        int drawsByUser;

        Sequences(long seed) {
            this.seed = seed;
        }
    }

    private Randomness() {}

    public static void takeOverShuffling() throws ReflectiveOperationException {
        Field generator = Collections.class.getDeclaredField("r");
        generator.setAccessible(true);
        generator.set(null, SHARED);
    }

    /** Replaces a generator that would outlive the preview, and so go on where an earlier one stopped. */
    public static Random shared(Random replaced) {
        return SHARED;
    }

    public static long seed(long real) {
        Recording recording = Recording.current();
        SplittableRandom sequence = recording == null ? null : sequenceOfCaller(recording, true);
        if (sequence == null) return real;
        synchronized (sequence) {
            return sequence.nextLong();
        }
    }

    public static void secureBytes(byte[] bytes) {
        Recording recording = Recording.current();
        SplittableRandom sequence = recording == null ? null : sequenceOfCaller(recording, false);
        if (sequence == null) return;
        synchronized (sequence) {
            sequence.nextBytes(bytes);
        }
    }

    /** Null if the caller gets real random numbers. */
    private static SplittableRandom sequenceOfCaller(Recording recording, boolean mayAssumeUser) {
        Sequences sequences = sequencesOfThread(recording);
        String name = mayAssumeUser && sequences.drawsByUser >= MAX_ATTRIBUTED_DRAWS ? USER : nameOfCaller();
        if (name == null) return null;
        if (recording.fixed == null && name.equals(USER)) Recording.untraced("real random numbers");
        synchronized (sequences) {
            if (name.equals(USER)) sequences.drawsByUser++;
            if (recording.fixed == null) return null;
            return sequences.byCaller.computeIfAbsent(name, it -> new SplittableRandom(sequences.seed + it.hashCode()));
        }
    }

    private static String nameOfCaller() {
        Class<?> caller = Origin.nearest(Randomness::decidesSequence);
        return switch (Origin.of(caller)) {
            case USER -> USER;
            case PLATFORM -> caller.getName();
            case LANGUAGE -> null;
        };
    }

    private static boolean decidesSequence(StackFrame frame) {
        return Origin.of(frame.getDeclaringClass()) != Origin.LANGUAGE
            || Origin.startsWithAny(frame.getClassName(), NEEDS_REAL_NUMBERS)
            || frame.getMethodName().equals("<clinit>");
    }

    /** The UI thread has its own, so that it does not race with background work for the next number. */
    private static synchronized Sequences sequencesOfThread(Recording recording) {
        if (owner != recording) {
            owner = recording;
            ofUiThread = new Sequences(1);
            ofOtherThreads = new Sequences(2);
        }
        return Thread.currentThread() == recording.uiThread ? ofUiThread : ofOtherThreads;
    }
}
