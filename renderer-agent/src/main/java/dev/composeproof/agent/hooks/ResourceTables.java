package dev.composeproof.agent.hooks;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;

/** Shortens Robolectric's work on resources, which it does for each attribute of each view. */
public final class ResourceTables {
    private static final int HEADER_SIZE_OFFSET = 2;
    private static final int ENTRY_COUNT_OFFSET = 12;
    private static final int ENTRY_BYTES = 4;
    private static final Map<Object, int[]> FLAGS_OF_TYPES = Collections.synchronizedMap(new WeakHashMap<>());

    private static volatile Object emptyPackage;

    private ResourceTables() {}

    /**
     * Where the search of a sparse {@code ResTable_type} may start. Its entries are sorted by their index, yet
     * Robolectric reads them one by one.
     */
    public static int firstCandidate(ByteBuffer resources, int tableOffset, int wantedIndex) {
        int entries = tableOffset + resources.getChar(tableOffset + HEADER_SIZE_OFFSET);
        int low = 0;
        int high = resources.getInt(tableOffset + ENTRY_COUNT_OFFSET);
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (resources.getChar(entries + middle * ENTRY_BYTES) < wantedIndex) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Robolectric would copy the flags of all the resources of a type, each time that it looks up one of them. */
    public static Object knownFlags(Object type) {
        return FLAGS_OF_TYPES.get(type);
    }

    public static int[] rememberFlags(int[] flags, Object type) {
        FLAGS_OF_TYPES.put(type, flags);
        return flags;
    }

    /** A copy of a theme gets some 250 empty packages and is never freed, so all copies share one. */
    public static synchronized Object shareEmptyPackage(Object empty) {
        if (emptyPackage == null) emptyPackage = empty;
        return emptyPackage;
    }

    /** Makes the shared package look absent to code that is about to fill it, which then creates one of its own. */
    public static Object hideEmptyPackage(Object value) {
        return value == emptyPackage ? null : value;
    }
}
