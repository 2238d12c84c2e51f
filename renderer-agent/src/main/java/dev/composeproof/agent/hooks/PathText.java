package dev.composeproof.agent.hooks;

import dev.composeproof.agent.Origin;
import dev.composeproof.agent.Recording;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;

/**
 * Spells paths with slashes for the project's code on Windows, which accepts them too. Libraries get the real spelling,
 * since some tell Windows by it.
 */
public final class PathText {
    public static final boolean IS_NEEDED = File.separatorChar != '/';

    /** These only put a path's text into a longer one, as in a string template. */
    private static final List<String> TEXT_BUILDERS = List.of(
        "dev.composeproof.agent.", "java.io.File", "sun.nio.fs.WindowsPath", "java.lang.", "java.util.",
        "kotlin.text.", "kotlin.collections.", "kotlin.sequences.", "kotlin.jvm.internal.");

    private PathText() {}

    /** The text is null for the parent of a path that has none. */
    public static String slashed(String text) {
        if (text == null || text.indexOf(File.separatorChar) < 0 || !isForProject()) return text;
        return text.replace(File.separatorChar, '/');
    }

    public static char slash(char separator) {
        return isForProject() ? '/' : separator;
    }

    private static boolean isForProject() {
        Recording recording = Recording.current();
        if (recording == null || recording.fixed == null) return false;
        Class<?> reader = Origin.nearest(frame -> !Origin.startsWithAny(frame.getClassName(), TEXT_BUILDERS));
        return Origin.of(reader) == Origin.USER && Recording.paused(() -> isIn(recording.places.classpath(), reader));
    }

    private static boolean isIn(List<Path> entries, Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        if (source == null || source.getLocation() == null) return false;
        try {
            return entries.contains(Path.of(source.getLocation().toURI()));
        } catch (URISyntaxException | IllegalArgumentException e) {
            return false;
        }
    }
}
