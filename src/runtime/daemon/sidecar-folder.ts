import { existsSync } from "node:fs";
import { join } from "node:path";

export const CONFIG_FILE = "config.json";

export function sidecarDir(root: string, ...path: string[]): string {
  return join(root, ".composeproof", ...path);
}

/** The folder alone does not show a sidecar, since it also holds the user's context settings. */
export function hasSidecar(root: string): boolean {
  return existsSync(sidecarDir(root, "build.gradle.kts"));
}
