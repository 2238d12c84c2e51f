import { readdirSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { readIfPresent, unlessUnreadable } from "../src/lib/files.ts";
import { findOnPath } from "../src/runtime/gradle/gradle-command.ts";
import { MissingToolError } from "./missing-tool.ts";
import { putOnPath } from "./tools.ts";

const USUAL_FOLDERS = ["/usr/lib/jvm", "/Library/Java/JavaVirtualMachines", join(homedir(), ".sdkman/candidates/java")];

/** The home of an installed JDK: one that a variable such as JAVA_HOME_25_X64 names, is on PATH or in a usual folder. */
export function findJdk(version: number): string | undefined {
  const named = Object.entries(process.env).flatMap(([name, home = ""]) => (name.startsWith("JAVA_HOME") ? home : []));
  const installed = USUAL_FOLDERS.flatMap((folder) =>
    (unlessUnreadable(() => readdirSync(folder)) ?? []).map((name) => join(folder, name)),
  );
  const homes = [...named, ...homeOfJavaOnPath(), ...installed].flatMap((home) => [home, join(home, "Contents/Home")]);
  return homes.find((home) => versionOf(home) === version);
}

/** Gradle 8.11 runs on nothing after 23, and the test projects ask for a toolchain of 17. */
export function useJdk17(): void {
  const home = findJdk(17);
  if (!home) throw new MissingToolError("The test projects need a JDK 17. Install one, and name it in JAVA_HOME_17.");
  process.env.JAVA_HOME = home;
  putOnPath(join(home, "bin"));
}

function homeOfJavaOnPath(): string[] {
  const java = findOnPath(["java", "java.exe"]);
  return java ? [join(realpathSync(java), "..", "..")] : [];
}

function versionOf(home: string): number {
  const release = unlessUnreadable(() => readIfPresent(join(home, "release")))?.toString() ?? "";
  return Number(/^JAVA_VERSION="(\d+)/m.exec(release)?.[1]);
}
