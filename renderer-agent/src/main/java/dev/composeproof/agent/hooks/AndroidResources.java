package dev.composeproof.agent.hooks;

import dev.composeproof.agent.Recording;

/** Records what a preview asks of Android's resource tables and assets. */
public final class AndroidResources {
    private static final int PACKAGE_SHIFT = 24;
    private static final int FRAMEWORK_PACKAGE = 1;

    private AndroidResources() {}

    /** Android's own resources come with the SDK, so they are all recorded under one name. */
    public static void entry(int id) {
        Recording.read("resource", id >>> PACKAGE_SHIFT <= FRAMEWORK_PACKAGE ? "android" : Integer.toHexString(id));
    }

    /** Leaves Android's own out, since the engine takes a read of those as the sign that the tables are traced. */
    public static void cachedEntry(int id) {
        if (id >>> PACKAGE_SHIFT > FRAMEWORK_PACKAGE) entry(id);
    }

    public static void file(String path) {
        Recording.read("packagedFile", path);
    }

    public static void asset(String path) {
        file("assets/" + path);
    }
}
