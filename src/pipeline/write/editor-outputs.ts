import { join } from "node:path";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { readJsonOrNothing, writeAtomically } from "../../lib/files.ts";
import { hideOutputFromGit, projectOutputDir } from "../../lib/output-folders.ts";
import type { ReportedRun } from "../../schema/results/results.ts";
import { amendLastRun } from "./last-run.ts";
import type { Outputs } from "./outputs.ts";
import { PROJECT_OUTPUTS } from "./outputs.ts";

/** The editor has its own outputs. It runs on every open and save, and must not replace the user's last run. */
export const EDITOR_OUTPUTS: Outputs = {
  ...PROJECT_OUTPUTS,
  folderName: (command) => join("editor", command),
  verdictDestination: () => undefined,
  saveRun,
  savePart: saveRun,
  saveFailure() {},
  loadRun,
};

function saveRun(root: string, run: ReportedRun): void {
  hideOutputFromGit(root);
  writeAtomically(runFile(root), JSON.stringify(run));
  // Updates the last run too, so that `approve` cannot overwrite a golden that was just recorded with an older image.
  amendLastRun(
    root,
    run.previews.filter(({ status }) => status === "recorded"),
  );
}

function loadRun(root: string): ReportedRun {
  const run = readJsonOrNothing<ReportedRun>(runFile(root));
  if (!run) throw new RunError(ExitCode.usage, "The editor's last run is gone.", "Compare with the goldens again.");
  return run;
}

function runFile(root: string): string {
  return join(projectOutputDir(root), "editor", "run.json");
}
