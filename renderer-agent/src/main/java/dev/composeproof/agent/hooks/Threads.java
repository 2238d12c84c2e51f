package dev.composeproof.agent.hooks;

import dev.composeproof.agent.Origin;
import dev.composeproof.agent.Recording;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Knows whether any thread still has work to do. A thread's own state cannot tell: one that was handed a task looks
 * idle until the operating system runs it. So a thread counts as busy from the moment that another one wakes it.
 */
public final class Threads {
    /**
     * Our own threads, the JDK's, and those of the coroutine dispatchers, which the renderer asks directly. Cleaners
     * work only after a garbage collection, and each look at one would stop the whole JVM.
     */
    private static final List<String> UNWATCHED_NAMES = List.of(
        "composeproof-", "AWT-", "JFR ", "process reaper", "DefaultDispatcher-worker",
        "kotlinx.coroutines.DefaultExecutor", "Cleaner-", "Reference Cleaner");
    private static final Map<Thread, Activity> WATCHED = new ConcurrentHashMap<>();
    private static final AtomicLong WAKE_UPS = new AtomicLong();

    private static final class Activity {
        volatile boolean isParked;
        volatile boolean isWoken;
        /** The preview during which the thread began to wait with a timeout. Null if it waits with none. */
        volatile Recording timedBy;
        volatile long deadlineNanos;
    }

    private Threads() {}

    public static void starting(Thread thread) {
        if (Origin.startsWithAny(thread.getName(), UNWATCHED_NAMES)) return;
        forgetEnded();
        WATCHED.putIfAbsent(thread, new Activity());
        WAKE_UPS.incrementAndGet();
    }

    public static void unparking(Object thread) {
        Activity activity = thread == null ? null : WATCHED.get(thread);
        if (activity == null) return;
        activity.isWoken = true;
        WAKE_UPS.incrementAndGet();
    }

    /** {@code nanos} is 0 for no timeout. An absolute time, read as nanoseconds, lies beyond any bound of ours. */
    public static void parking(long nanos) {
        Activity activity = startWaiting(nanos);
        if (activity != null) activity.isParked = true;
    }

    public static void waiting(long millis) {
        startWaiting(TimeUnit.MILLISECONDS.toNanos(millis));
    }

    public static void resumed() {
        Activity activity = WATCHED.get(Thread.currentThread());
        if (activity == null) return;
        activity.isParked = false;
        activity.isWoken = false;
    }

    /** Whether another thread is running or asleep, or waits for a timeout that ends within {@code boundNanos}. */
    public static boolean isAnyBusy(long boundNanos) {
        long wakeUps = WAKE_UPS.get();
        for (Map.Entry<Thread, Activity> entry : WATCHED.entrySet()) {
            Thread thread = entry.getKey();
            if (thread != Thread.currentThread() && isBusy(thread, entry.getValue(), boundNanos)) return true;
        }
        // Work may have moved to a thread that was already looked at.
        return WAKE_UPS.get() != wakeUps;
    }

    public static int countAlive() {
        forgetEnded();
        return WATCHED.size();
    }

    private static void forgetEnded() {
        for (Thread thread : WATCHED.keySet()) {
            if (thread.getState() == Thread.State.TERMINATED) WATCHED.remove(thread);
        }
    }

    private static Activity startWaiting(long nanos) {
        Activity activity = WATCHED.get(Thread.currentThread());
        if (activity == null) return null;
        activity.deadlineNanos = System.nanoTime() + Math.min(nanos, Long.MAX_VALUE / 2);
        activity.timedBy = nanos > 0 ? Recording.current() : null;
        return activity;
    }

    private static boolean isBusy(Thread thread, Activity activity, long boundNanos) {
        boolean isDue = activity.timedBy != null
            && activity.timedBy == Recording.current()
            && activity.deadlineNanos - System.nanoTime() < boundNanos;
        if (activity.isParked) {
            // Read in this order, since `resumed` clears them in the other.
            return activity.isWoken || !activity.isParked || (isDue && !isIdlePoolThread(thread.getStackTrace()));
        }
        return switch (thread.getState()) {
            case WAITING -> activity.isParked && activity.isWoken;
            case TIMED_WAITING -> isDue || activity.isParked || !isWaitingIn(thread, "java.lang.Object");
            case RUNNABLE -> !isWaitingIn(thread, "sun.nio.ch.");
            case TERMINATED -> false;
            case NEW, BLOCKED -> true;
        };
    }

    /** Such a thread waits only to end when no task comes. One that waits for a scheduled task is not idle. */
    private static boolean isIdlePoolThread(StackTraceElement[] stack) {
        for (StackTraceElement frame : stack) {
            if (frame.getClassName().endsWith("$DelayedWorkQueue")) return false;
            if (frame.getMethodName().equals("getTask") || frame.getMethodName().equals("awaitWork")) return true;
        }
        return false;
    }

    /** Whether the thread waits on a monitor, or for a connection, in a class whose name starts so. */
    private static boolean isWaitingIn(Thread thread, String classPrefix) {
        StackTraceElement[] stack = thread.getStackTrace();
        if (stack.length == 0 || !stack[0].getClassName().startsWith(classPrefix)) return false;
        String method = stack[0].getMethodName();
        return method.startsWith("wait") || method.startsWith("poll") || method.startsWith("accept");
    }
}
