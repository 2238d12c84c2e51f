package dev.composeproof.agent.hooks;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;

/** Opens Android's classes for Robolectric, which would first look for each in every module of the JDK. */
public final class SdkClasses {
    private SdkClasses() {}

    public static InputStream open(Object sdk, String name) throws IOException {
        URLClassLoader loader = (URLClassLoader) sdk;
        boolean isOfAndroid = name.startsWith("android/") || name.startsWith("com/android/");
        URL found = isOfAndroid ? loader.findResource(name) : null;
        return found == null ? loader.getResourceAsStream(name) : found.openStream();
    }
}
