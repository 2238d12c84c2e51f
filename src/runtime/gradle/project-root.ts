import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { unlessUnreadable } from "../../lib/files.ts";

export const SETTINGS_SCRIPTS = ["settings.gradle.kts", "settings.gradle"];
export const BUILD_SCRIPTS = ["build.gradle.kts", "build.gradle"];

/** The nearest folder with a settings script, as Gradle finds it; a lone build script also makes a project. */
export function findProjectRoot(start = "."): string {
  const hint = "Run this inside a Gradle project, or name one with --project DIR.";
  if (!statSync(start, { throwIfNoEntry: false })?.isDirectory()) {
    throw new RunError(ExitCode.usage, `${resolve(start)} is not a folder.`, hint);
  }
  // Gradle reports real paths, and ours are compared with them.
  const folder = realPathOf(start);
  const root = nearestWith(folder, SETTINGS_SCRIPTS) ?? nearestWith(folder, BUILD_SCRIPTS);
  if (!root) throw new RunError(ExitCode.usage, `There is no Gradle project in or above ${folder}.`, hint);
  // The sidecar's folder is a Gradle build too, but stands for the project that it is in.
  return basename(root) === ".composeproof" ? findProjectRoot(dirname(root)) : root;
}

/** On Windows it also takes each name's case from the disk, as Java does. An editor gives drives in lower case. */
function realPathOf(folder: string): string {
  const real = realpathSync(folder);
  if (process.platform !== "win32") return real;
  // The native call would also replace a mapped drive, which Gradle keeps.
  const native = unlessUnreadable(() => realpathSync.native(folder));
  return native?.toUpperCase() === real.toUpperCase() ? native : real.charAt(0).toUpperCase() + real.slice(1);
}

export function nearestWith(folder: string, names: string[]): string | undefined {
  if (names.some((name) => existsSync(join(folder, name)))) return folder;
  const parent = dirname(folder);
  return parent === folder ? undefined : nearestWith(parent, names);
}
