import { copyFileSync, existsSync, mkdirSync } from "node:fs";
import { join, sep } from "node:path";
import { fingerprint, statOf } from "../../lib/fingerprint.ts";

const IN_GRADLE_CACHE = /\/caches\/(modules-\d|[\d.]+\/transforms|transforms-\d)/;

/**
 * The classpath with a copy in `folder` for each jar that the next build may write again. A JVM that lives on would
 * go on serving such a jar's old entries, and on Windows would lock it. Gradle's caches never change a file.
 */
export function withCopiedJars(classpath: string[], folder: string): string[] {
  mkdirSync(folder, { recursive: true });
  return classpath.map((path) => {
    if (IN_GRADLE_CACHE.test(path.replaceAll(sep, "/"))) return path;
    if (!statOf(path)?.isFile()) return path;
    const copy = join(folder, `${fingerprint([path])}.jar`);
    if (!existsSync(copy)) copyFileSync(path, copy);
    return copy;
  });
}
