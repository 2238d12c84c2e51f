import { join } from "node:path";
import { ROOT } from "../paths.ts";
import { readProperty } from "./properties.ts";

/** Gradle's client lives for a second, and without these spends over half of its work on compiling and checking itself. */
const QUICK_CLIENT = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-PrintWarnings", "-Xverify:none"];

function ours(name: string): string {
  return readProperty(join(ROOT, "gradle.properties"), name);
}

/**
 * Gives every build that this process starts the JVM arguments of our own, whatever its gradle.properties says. Gradle
 * starts another daemon for each set of arguments, and a new daemon is slow for minutes.
 */
export function shareQuickDaemons(): void {
  const kotlinDaemon = `"-Dorg.gradle.project.kotlin.daemon.jvmargs=${ours("kotlin.daemon.jvmargs")}"`;
  process.env.GRADLE_OPTS = [...QUICK_CLIENT, kotlinDaemon, process.env.GRADLE_OPTS ?? ""].join(" ");
  process.env.GRADLE_OPTS = gradleOptionsWith(commonDaemon());
}

/** The flag that chooses the daemon of our own build, or its like in another version of Gradle. */
export function commonDaemon(): string {
  return `-Dorg.gradle.jvmargs=${ours("org.gradle.jvmargs")}`;
}

/** The flag that chooses a daemon which only builds with the same name use. The argument only tells it from others. */
export function namedDaemon(name: string): string {
  return `${commonDaemon()} -XX:HeapDumpPath=${name}.hprof`;
}

/** GRADLE_OPTS with one more flag, which wins over an earlier one of its name. */
export function gradleOptionsWith(flag: string): string {
  return `${process.env.GRADLE_OPTS ?? ""} "${flag}"`;
}
