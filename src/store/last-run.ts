import { rmSync } from "node:fs";
import { join } from "node:path";
import { readIfPresent, writeAtomically } from "../shared/files.ts";
import type { RunResult } from "../shared/results.ts";

/** Under the root even where the build folder was moved, so that `report` finds it with no Gradle. */
export function projectOutputDir(root: string): string {
  return join(root, "build", "composeproof");
}

export function saveLastRun(root: string, result: RunResult): void {
  // Many projects ignore only their modules' build folders.
  writeAtomically(join(projectOutputDir(root), ".gitignore"), "*\n");
  writeAtomically(lastRunFile(root), JSON.stringify(result));
}

export function forgetLastRun(root: string): void {
  rmSync(lastRunFile(root), { force: true });
}

export function loadLastRun(root: string): RunResult | undefined {
  const bytes = readIfPresent(lastRunFile(root));
  return bytes && JSON.parse(bytes.toString());
}

function lastRunFile(root: string): string {
  return join(projectOutputDir(root), "last-run.json");
}
