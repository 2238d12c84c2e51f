package dev.composeproof.agent.hooks;

import dev.composeproof.agent.Recording;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;

/** Gives a preview with fixed inputs the same line ending, and the same order of a folder's files, on every system. */
public final class Conventions {
    private Conventions() {}

    public static String lineSeparator(String ofSystem) {
        return areFixed() ? "\n" : ofSystem;
    }

    /** The names are null for what is no folder. */
    public static String[] sortedNames(String[] names) {
        if (names != null && areFixed()) Arrays.sort(names);
        return names;
    }

    public static DirectoryStream<Path> sortedEntries(DirectoryStream<Path> entries) {
        return areFixed() ? new SortedEntries(entries) : entries;
    }

    private static boolean areFixed() {
        Recording recording = Recording.current();
        return recording != null && recording.fixed != null;
    }

    private record SortedEntries(DirectoryStream<Path> entries) implements DirectoryStream<Path> {
        @Override
        public Iterator<Path> iterator() {
            List<Path> sorted = new ArrayList<>();
            entries.forEach(sorted::add);
            // By their text, since paths on Windows compare without regard to case.
            sorted.sort(Comparator.comparing(Path::toString));
            return sorted.iterator();
        }

        @Override
        public void close() throws IOException {
            entries.close();
        }
    }
}
