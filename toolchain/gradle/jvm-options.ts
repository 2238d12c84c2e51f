import { join } from "node:path";
import { ROOT } from "../paths.ts";
import { readProperty } from "./properties.ts";

/** Gradle's client lives for a second, and without these spends half of its work on compiling itself. */
const QUICK_CLIENT = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

/**
 * Gives every build that this process starts the JVM arguments of our own, whatever its gradle.properties says. Gradle
 * starts another daemon for each set of arguments, and a new daemon is slow for minutes.
 */
export function shareQuickDaemons(): void {
  const ours = (name: string): string => readProperty(join(ROOT, "gradle.properties"), name);
  const daemons = [
    `"-Dorg.gradle.jvmargs=${ours("org.gradle.jvmargs")}"`,
    `"-Dorg.gradle.project.kotlin.daemon.jvmargs=${ours("kotlin.daemon.jvmargs")}"`,
  ];
  process.env.GRADLE_OPTS = [...QUICK_CLIENT, ...daemons, process.env.GRADLE_OPTS ?? ""].join(" ");
}
