package dev.composeproof.agent.hooks;

import dev.composeproof.agent.Recording;

/** Compose Resources keeps a module's strings in one file. These hooks record which part of it a preview reads. */
public final class ComposeStrings {
    private ComposeStrings() {}

    public static void reading(String path, long offset, long size) {
        Recording.read("filePart", offset + " " + size + " " + path);
        Recording.beginPart(path);
    }

    public static Object done(Object bytes) {
        Recording.endPart();
        return bytes;
    }
}
