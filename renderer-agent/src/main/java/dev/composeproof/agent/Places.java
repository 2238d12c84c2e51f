package dev.composeproof.agent;

import java.nio.file.Path;
import java.util.List;

/**
 * The folders and files whose reads have a meaning of their own. All paths are absolute.
 *
 * @param covered what is part of every cache key, or belongs to this JVM alone
 * @param classpath the entries that hold the user's classes and resources
 */
public record Places(Path moduleDir, List<Path> covered, List<Path> classpath) {}
