package dev.composeproof.agent.hooks;

import dev.composeproof.agent.Origin;
import dev.composeproof.agent.Recording;
import java.time.Instant;
import java.util.concurrent.TimeUnit;

/** The clocks that a preview sees. When they are fixed, they start at the same instant and move with virtual time. */
public final class Clocks {
    /** Far ahead of Android's uptime, as the real clock is. Compose compares the two to see if a frame is overdue. */
    private static final long START_NANOS = TimeUnit.DAYS.toNanos(10);
    /** A thread that reads one instant this often is waiting for it to pass, and would wait for ever. */
    private static final int READS_OF_A_BUSY_WAIT = 100_000;
    private static final ThreadLocal<ThreadTime> THREAD_TIME = new ThreadLocal<>();

    /** How far a thread has got ahead of virtual time by waiting. */
    private static final class ThreadTime {
        Recording recording;
        long aheadMillis;
        long lastVirtualMillis;
        int reads;
    }

    private Clocks() {}

    public static long currentTimeMillis() {
        return wallMillis(System.currentTimeMillis());
    }

    public static long wallMillis(long real) {
        Recording recording = Recording.current();
        if (recording == null) return real;
        if (recording.fixed != null) return recording.fixed.nowMillis() + elapsedMillis(recording);
        noteRealClock();
        return real;
    }

    public static long nanoTime() {
        Recording recording = Recording.current();
        if (recording == null) return System.nanoTime();
        if (recording.fixed != null) return START_NANOS + TimeUnit.MILLISECONDS.toNanos(elapsedMillis(recording));
        noteRealClock();
        return System.nanoTime();
    }

    /** For the JDK's dates and calendars. Material reads them to mark today, so the day is an input then. */
    public static long dateMillis() {
        Recording recording = Recording.current();
        if (recording != null && recording.fixed == null) Recording.read("day", "");
        return currentTimeMillis();
    }

    public static Instant instant(Instant real) {
        Recording recording = Recording.current();
        if (recording == null) return real;
        long millis = dateMillis();
        return recording.fixed == null ? real : Instant.ofEpochMilli(millis);
    }

    public static void sleep(long millis) throws InterruptedException {
        Thread.sleep(millis);
        Recording recording = Recording.current();
        if (recording != null) timeOfThread(recording).aheadMillis += millis;
    }

    public static void sleep(TimeUnit unit, long duration) throws InterruptedException {
        if (duration > 0) sleep(unit.toMillis(duration));
    }

    private static long elapsedMillis(Recording recording) {
        ThreadTime time = timeOfThread(recording);
        long virtualMillis = recording.fixed.elapsedMillis().getAsLong();
        if (virtualMillis != time.lastVirtualMillis) time.reads = 0;
        time.lastVirtualMillis = virtualMillis;
        if (time.reads < READS_OF_A_BUSY_WAIT) time.reads++;
        else time.aheadMillis++;
        return virtualMillis + time.aheadMillis;
    }

    private static ThreadTime timeOfThread(Recording recording) {
        ThreadTime time = THREAD_TIME.get();
        if (time == null || time.recording != recording) {
            time = new ThreadTime();
            time.recording = recording;
            THREAD_TIME.set(time);
        }
        return time;
    }

    private static void noteRealClock() {
        if (Origin.of(Origin.caller()) == Origin.USER) Recording.untraced("the real clock");
    }
}
