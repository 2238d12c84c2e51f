package dev.composeproof.agent;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Loads on another core the classes that a loader defined in earlier runs, and keeps their list up to date. It
 * initialises none, so none of their code runs, and a wrong or damaged list only costs time. Never use it for the
 * user's classes, since loading one of those counts as reading it.
 */
public final class ClassPreloader implements AutoCloseable {
    private static final long SAVE_EVERY_MILLIS = 500;
    private static final List<ClassPreloader> OPEN = new CopyOnWriteArrayList<>();

    private final ClassLoader loader;
    private final Path listFile;
    private final Queue<String> defined = new ConcurrentLinkedQueue<>();
    private final Set<String> listed = new LinkedHashSet<>();
    private final Future<?> saving;

    /** Apart, so that a JVM with no preloader starts no thread. */
    private static final class Background {
        static final ScheduledExecutorService THREAD = Executors.newSingleThreadScheduledExecutor(work -> {
            Thread thread = new Thread(() -> Recording.paused(() -> {
                work.run();
                return null;
            }), "composeproof-preloader");
            thread.setDaemon(true);
            return thread;
        });
    }

    public ClassPreloader(ClassLoader loader, Path listFile) {
        this.loader = loader;
        this.listFile = listFile;
        OPEN.add(this);
        Background.THREAD.execute(this::preload);
        saving = Background.THREAD.scheduleWithFixedDelay(
            this::save, SAVE_EVERY_MILLIS, SAVE_EVERY_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** The JDK's classes go on the list of the application's loader, which finds them too. */
    public static void noteDefined(ClassLoader definer, String internalName) {
        boolean isOfJdk = definer == null || definer == ClassLoader.getPlatformClassLoader();
        ClassLoader owner = isOfJdk ? ClassLoader.getSystemClassLoader() : definer;
        for (ClassPreloader preloader : OPEN) {
            if (preloader.loader == owner) preloader.defined.add(internalName);
        }
    }

    @Override
    public void close() {
        OPEN.remove(this);
        saving.cancel(false);
    }

    private void preload() {
        for (String name : readList()) {
            if (!OPEN.contains(this)) return;
            try {
                Class.forName(name, false, loader);
                listed.add(name);
            } catch (ClassNotFoundException | LinkageError | SecurityException e) {
                // The libraries have changed, or the class is one that is generated at run time.
            }
        }
    }

    private List<String> readList() {
        try {
            return Files.readAllLines(listFile);
        } catch (IOException e) {
            return List.of();
        }
    }

    private void save() {
        boolean hasGrown = false;
        for (String name = defined.poll(); name != null; name = defined.poll()) {
            hasGrown |= listed.add(name.replace('/', '.'));
        }
        if (!hasGrown) return;
        try {
            // Only the last folder is made, so that a build folder stays cleaned.
            listFile.getParent().toFile().mkdir();
            Files.write(listFile, listed);
        } catch (IOException e) {
            // The build folder was cleaned. The next run starts without a list.
        }
    }
}
