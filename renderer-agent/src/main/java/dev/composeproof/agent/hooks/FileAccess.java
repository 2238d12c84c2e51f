package dev.composeproof.agent.hooks;

import dev.composeproof.agent.Origin;
import dev.composeproof.agent.Places;
import dev.composeproof.agent.Recording;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;

/** Records the files that a preview looks at. Each hook takes a {@code String}, a {@code File} or a {@code Path}. */
public final class FileAccess {
    private static final int READ_WRITE_MODE = 2;
    private static final Path WORKING_DIR = Path.of("").toAbsolutePath();
    /** These read the machine's entropy and limits, which no image shows. */
    private static final List<String> JDK_SET_UP = List.of("sun.security.provider.", "jdk.internal.platform.");

    private FileAccess() {}

    public static void read(Object file) {
        record("file", file);
    }

    public static void readTime(Object file) {
        record("fileTime", file);
    }

    public static void readManifest() {
        Recording.read("classpath", "META-INF/MANIFEST.MF");
    }

    public static void write(Object file) {
        Recording recording = Recording.current();
        Path path = recording == null ? null : pathOf(file);
        if (path == null || isCovered(recording.places, path)) return;
        Recording.untraced("a file that it writes, " + path);
        if (path.isAbsolute()) return;
        Recording.read("file", path.toString());
        // The engine tries again in a JVM that runs in the module's folder. This one must not write into another's.
        if (!isInModule(recording.places)) throw new IllegalStateException("This JVM runs in another module's folder.");
    }

    public static void openWithMode(Object file, int mode) {
        if ((mode & READ_WRITE_MODE) == 0) read(file);
        else write(file);
    }

    public static void openWithOptions(Object file, Set<?> options) {
        if (options.contains(StandardOpenOption.WRITE) || options.contains(StandardOpenOption.APPEND)) write(file);
        else read(file);
    }

    /** SQLite opens its files in native code, and may write to them even when it only answers queries. */
    public static void openDatabase(Object name) {
        if (!"".equals(name) && !":memory:".equals(name)) write(name);
    }

    /** A relative path that is made absolute shows where the project is. */
    public static void locate(Object file) {
        Path path = Recording.current() == null ? null : pathOf(file);
        if (path != null && !path.isAbsolute()) Recording.read("workingDir", "");
    }

    private static void record(String kind, Object file) {
        Recording recording = Recording.current();
        Path path = recording == null ? null : pathOf(file);
        if (path == null) return;
        for (Path entry : recording.places.classpath()) {
            if (!path.normalize().startsWith(entry)) continue;
            String name = entry.relativize(path.normalize()).toString().replace(File.separatorChar, '/');
            Recording.read(name.isEmpty() ? "code" : "classpath", name);
            return;
        }
        if (!isCovered(recording.places, path) && !isJdkSettingUp()) Recording.read(kind, path.toString());
    }

    /** The JDK reads its own configuration when it first needs it, and some systems keep that outside its folder. */
    static boolean isJdkSettingUp() {
        Class<?> reader = Origin.nearest(frame -> Origin.of(frame.getDeclaringClass()) != Origin.LANGUAGE
            || frame.getMethodName().equals("<clinit>")
            || Origin.startsWithAny(frame.getClassName(), JDK_SET_UP));
        return reader != Object.class && Origin.of(reader) == Origin.LANGUAGE;
    }

    static boolean isAccountedFor(Path path) {
        Recording recording = Recording.current();
        return recording == null || recording.places.classpath().contains(path) || isCovered(recording.places, path);
    }

    private static boolean isCovered(Places places, Path path) {
        Path normal = path.normalize();
        for (Path covered : places.covered()) {
            if (normal.startsWith(covered)) return true;
        }
        return false;
    }

    private static boolean isInModule(Places places) {
        return Recording.paused(() -> WORKING_DIR.equals(places.moduleDir()) || isLinkToWorkingDir(places.moduleDir()));
    }

    private static boolean isLinkToWorkingDir(Path folder) {
        try {
            return Files.isSameFile(folder, WORKING_DIR);
        } catch (IOException e) {
            return false;
        }
    }

    /** Null for what names no file on disk. */
    private static Path pathOf(Object file) {
        if (file instanceof Path path) return path.getFileSystem() == FileSystems.getDefault() ? path : null;
        try {
            return file == null ? null : Path.of(file.toString());
        } catch (InvalidPathException e) {
            return null;
        }
    }
}
