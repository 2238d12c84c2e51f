package dev.composeproof.agent.hooks;

import java.io.File;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Robolectric finds where each entry's data starts as it opens an archive, and Android's own jar has tens of thousands.
 * It uses an offset only to read an uncompressed entry in place, so here they are found when the first of those is wanted.
 */
public final class ZipOffsets {
    private static final Map<ZipFile, Map<?, ?>> OFFSETS = new WeakHashMap<>();

    private ZipOffsets() {}

    /** Null if the archive has no such entry. */
    public static synchronized Object offsetOf(ZipFile zip, Object name, Object archive) throws ReflectiveOperationException {
        ZipEntry entry = zip.getEntry((String) name);
        if (entry == null || !entry.getName().equals(name)) return null;
        if (entry.getMethod() != ZipEntry.STORED) return 0L;
        if (!OFFSETS.containsKey(zip)) OFFSETS.put(zip, findAll(new File(zip.getName()), archive.getClass().getClassLoader()));
        return OFFSETS.get(zip).get(name);
    }

    private static Map<?, ?> findAll(File file, ClassLoader robolectric) throws ReflectiveOperationException {
        Class<?> fileMap = robolectric.loadClass("org.robolectric.res.android.FileMap");
        Method guess = fileMap.getDeclaredMethod("guessDataOffsets", File.class, int.class);
        guess.setAccessible(true);
        return (Map<?, ?>) guess.invoke(null, file, (int) file.length());
    }
}
