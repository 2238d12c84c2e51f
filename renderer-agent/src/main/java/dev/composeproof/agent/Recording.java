package dev.composeproof.agent;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** What one preview has read so far, on any thread. A worker runs one preview at a time, so hooks find it here. */
public final class Recording {
    /** The kinds are those of {@code Read} in src/schema/wire/inputs.ts. */
    public record Read(String kind, String name) {
        /** Written out, since a record's own methods are slow in a JVM that has only just started. */
        @Override
        public int hashCode() {
            return name.hashCode();
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Read read && kind.equals(read.kind) && name.equals(read.name);
        }
    }

    private static final Read UNREAD_PART = new Read("untraced", "a string resource that could not be read");
    private static final ThreadLocal<Boolean> PAUSED = new ThreadLocal<>();
    private static volatile Recording current;
    private static volatile Recording latest;

    public final Places places;
    /** Null if the preview gets the machine's own clock, random numbers and network. */
    public final Fixed fixed;
    public final Thread uiThread = Thread.currentThread();
    private final Set<Read> reads = Collections.synchronizedSet(new LinkedHashSet<>());
    private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
    private final Map<Thread, String> partsBeingRead = new ConcurrentHashMap<>();

    private Recording(Places places, Fixed fixed) {
        this.places = places;
        this.fixed = fixed;
    }

    /** Call it on the thread that composes. */
    public static Recording begin(Places places, Fixed fixed) {
        Recording recording = new Recording(places, fixed);
        current = recording;
        latest = recording;
        return recording;
    }

    /** Null between previews, and while this thread is {@link #paused}. */
    public static Recording current() {
        Recording recording = current;
        return recording == null || PAUSED.get() != null ? null : recording;
    }

    /** The current or else the last one, whose rules still hold for work that it left behind. */
    public static Recording latest() {
        return latest;
    }

    /** Runs work that opens files which the caller records in another way. */
    public static <T> T paused(Supplier<T> work) {
        if (PAUSED.get() != null) return work.get();
        PAUSED.set(true);
        try {
            return work.get();
        } finally {
            PAUSED.remove();
        }
    }

    /** It records on a paused thread too, since a class may load while a file is opened. */
    public static void read(String kind, String name) {
        Recording recording = current;
        if (recording == null) return;
        String part = recording.partsBeingRead.get(Thread.currentThread());
        boolean opensPart = part != null && (name.equals(part) || name.equals("assets/" + part));
        if (!opensPart) recording.reads.add(new Read(kind, name));
    }

    /** Until {@link #endPart}, this thread opens the resource only for a part of it, which the caller has recorded. */
    public static void beginPart(String resource) {
        Recording recording = current;
        if (recording == null) return;
        if (recording.partsBeingRead.put(Thread.currentThread(), resource) != null) recording.reads.add(UNREAD_PART);
    }

    public static void endPart() {
        Recording recording = current;
        if (recording != null) recording.partsBeingRead.remove(Thread.currentThread());
    }

    /** Keeps the preview from being reused. {@code what} completes "It uses …". */
    public static void untraced(String what) {
        read("untraced", what);
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    public List<String> warnings() {
        return new ArrayList<>(warnings);
    }

    public List<Read> end() {
        current = null;
        if (!partsBeingRead.isEmpty()) reads.add(UNREAD_PART);
        if (Agent.problem() != null) reads.add(new Read("untraced", "inputs that are unseen: " + Agent.problem()));
        return new ArrayList<>(reads);
    }
}
