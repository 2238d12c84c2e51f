import { copyFileSync, existsSync, mkdirSync } from "node:fs";
import { join, sep } from "node:path";
import { fingerprint, statOf } from "../../lib/fingerprint.ts";

const IN_GRADLE_CACHE = /\/caches\/(modules-\d|[\d.]+\/transforms|transforms-\d)/;

export function isInGradleCache(path: string): boolean {
  return IN_GRADLE_CACHE.test(path.replaceAll(sep, "/"));
}

/**
 * Replaces each jar that the next build may rewrite with a copy in `folder`. A long-lived JVM would keep serving the
 * jar's old entries, and on Windows would lock it. Jars in Gradle's caches never change, so they are not copied.
 */
export function withCopiedJars(classpath: string[], folder: string): string[] {
  mkdirSync(folder, { recursive: true });
  return classpath.map((path) => {
    if (isInGradleCache(path)) return path;
    if (!statOf(path)?.isFile()) return path;
    const copy = join(folder, `${fingerprint([path])}.jar`);
    if (!existsSync(copy)) copyFileSync(path, copy);
    return copy;
  });
}
