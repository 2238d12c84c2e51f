package dev.composeproof.agent.hooks;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Keeps the larger packaged files, such as fonts, which each preview would otherwise inflate again. A preview still opens
 * the file, so its read is recorded.
 */
public final class InflatedFiles {
    private static final int MIN_BYTES = 16 * 1024;
    private static final int MAX_BYTES = 2 * 1024 * 1024;
    private static final int MAX_TOTAL_BYTES = 8 * MAX_BYTES;

    /** An archive that is opened again is another object, so an edited file is never taken for its old version. */
    private record Key(ZipFile archive, String name) {}

    /** In the order of access, so that the one that was used last comes last. */
    private static final Map<Key, byte[]> KEPT = new LinkedHashMap<>(16, 0.75f, true);
    private static int totalBytes;

    private InflatedFiles() {}

    /** Null if the file must be read. The archive is null for a file that is in none. */
    public static synchronized byte[] known(byte[] alreadyRead, ZipFile archive, ZipEntry entry) {
        if (alreadyRead != null || archive == null) return alreadyRead;
        return KEPT.get(new Key(archive, entry.getName()));
    }

    public static synchronized void remember(byte[] bytes, ZipFile archive, ZipEntry entry) {
        if (archive == null || bytes.length < MIN_BYTES || bytes.length > MAX_BYTES) return;
        if (KEPT.put(new Key(archive, entry.getName()), bytes) == null) totalBytes += bytes.length;
        for (Iterator<byte[]> oldest = KEPT.values().iterator(); totalBytes > MAX_TOTAL_BYTES; oldest.remove()) {
            totalBytes -= oldest.next().length;
        }
    }
}
