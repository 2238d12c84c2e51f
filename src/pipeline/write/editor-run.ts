// The editor runs whenever a file is opened or saved, which must not undo what a person or an agent asked for.
import { join } from "node:path";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { readJsonOrNothing, writeAtomically } from "../../lib/files.ts";
import type { SharedOptions } from "../../schema/options/shared.ts";
import type { RunResult } from "../../schema/results/results.ts";
import { projectOutputDir } from "../store/locations.ts";
import { hideOutputFromGit } from "./git-ignore.ts";
import { updateLastRun } from "./last-run.ts";

/** The name of the folder that gets a command's images. */
export function outputName({ editor }: SharedOptions, command: string): string {
  return editor ? join("editor", command) : command;
}

export function saveEditorRun(root: string, run: RunResult): void {
  hideOutputFromGit(root);
  writeAtomically(runFile(root), JSON.stringify(run));
  // Or else `approve` would put the last run's older image over a golden that was just recorded.
  const recorded = new Map(run.previews.filter(({ status }) => status === "recorded").map((it) => [it.goldenFile, it]));
  if (recorded.size > 0) updateLastRun(root, (old) => recorded.get(old.goldenFile) ?? old);
}

export function loadEditorRun(root: string): RunResult {
  const run = readJsonOrNothing<RunResult>(runFile(root));
  if (!run) throw new RunError(ExitCode.usage, "The editor's last run is gone.", "Compare with the goldens again.");
  return run;
}

function runFile(root: string): string {
  return join(projectOutputDir(root), "editor", "run.json");
}
