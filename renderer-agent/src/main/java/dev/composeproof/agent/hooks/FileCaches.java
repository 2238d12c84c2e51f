package dev.composeproof.agent.hooks;

import dev.composeproof.agent.Recording;
import java.io.File;
import java.net.JarURLConnection;
import java.net.URLConnection;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;

/** Keeps the JDK from answering with what an earlier preview read, which would hide the read and may be out of date. */
public final class FileCaches {
    private FileCaches() {}

    public static Object miss(Object cached) {
        return null;
    }

    /** The classpath's jars stay cached, since the class loader records what is read from them. */
    public static URLConnection reopenJar(URLConnection connection) {
        if (Recording.current() != null && connection instanceof JarURLConnection jar && !isOnClasspath(jar)) {
            jar.setUseCaches(false);
        }
        return connection;
    }

    private static boolean isOnClasspath(JarURLConnection jar) {
        try {
            // A URL's path has no other meaning for a plus sign.
            String escaped = jar.getJarFileURL().getPath().replace("+", "%2B");
            return FileAccess.isAccountedFor(new File(URLDecoder.decode(escaped, StandardCharsets.UTF_8)).toPath());
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}
