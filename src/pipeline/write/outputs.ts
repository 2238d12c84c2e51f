// Where a command's results go. There is one set of places for each kind of caller.

import { join } from "node:path";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { commandDir, projectOutputDir } from "../../lib/output-folders.ts";
import { moduleName } from "../../lib/text.ts";
import { findProjectRoot } from "../../runtime/gradle/project-root.ts";
import type { SharedOptions } from "../../schema/options/shared.ts";
import type { Outcome } from "../../schema/results/outcome.ts";
import type { ReportedRun } from "../../schema/results/results.ts";
import type { ModuleModel } from "../../schema/wire/model.ts";
import type { Project } from "../model/project.ts";
import { readProject } from "../model/project.ts";
import { forgetLastRun, loadLastRun, saveLastRun, savePartOfLastRun } from "./last-run.ts";

export interface Destination {
  /** The project root. */
  root: string;
  folder: string;
  /** Whether results.json must avoid absolute paths, since Gradle's build cache restores it in other checkouts. */
  relocatable?: boolean;
}

export interface Outputs {
  /** The name of the folder that gets a command's images. */
  folderName(command: string): string;
  /** Where `verify` leaves the files that CI reads. Undefined if it leaves none. */
  verdictDestination(root: string): Destination | undefined;
  reportFolder(root: string): string;
  /** Keeps a run for `report`, `review` and `approve`. */
  saveRun(root: string, run: ReportedRun): void;
  /** For a `record` of some previews, which accepts them. The last run's other failures stay in view. */
  savePart(root: string, run: ReportedRun): void;
  /** Records that a run failed, so that an earlier run is not mistaken for it. */
  saveFailure(root: string): void;
  loadRun(root: string): ReportedRun | undefined;
}

export const PROJECT_OUTPUTS: Outputs = {
  folderName: (command) => command,
  verdictDestination: (root) => ({ root, folder: projectOutputDir(root) }),
  reportFolder: (root) => join(projectOutputDir(root), "report"),
  saveRun: saveLastRun,
  savePart: (root, run) => savePartOfLastRun(root, run),
  saveFailure: forgetLastRun,
  loadRun: loadLastRun,
};

/** The outputs of one module's Gradle task, which must not share files with any other task. */
export function moduleOutputs({ path, buildDir }: ModuleModel): Outputs {
  const message = `There is no run of ${moduleName(path)}: the last one failed.`;
  const failure = { message, hint: "Run its Gradle task again to see why." };
  return {
    ...PROJECT_OUTPUTS,
    verdictDestination: (root) => ({ root, folder: commandDir(buildDir, "verify"), relocatable: true }),
    reportFolder: () => commandDir(buildDir, "report"),
    saveRun: (root, run) => saveLastRun(root, run, path),
    savePart: (root, run) => savePartOfLastRun(root, run, path),
    // The failure is saved, so that the other modules' runs are not mistaken for the whole project.
    saveFailure: (root) => saveLastRun(root, { schema: 1, previews: [], error: failure }, path),
  };
}

/** Runs `command`, and keeps its result or its failure as the last run. */
export async function asLastRun<Result extends ReportedRun>(
  outputs: Outputs,
  options: SharedOptions,
  command: (project: Project) => Promise<Outcome<Result>>,
): Promise<Outcome<Result>> {
  const root = findProjectRoot(options.project);
  try {
    const outcome = await command(await readProject(options));
    outputs.saveRun(root, outcome.result);
    return outcome;
  } catch (error) {
    outputs.saveFailure(root);
    throw error;
  }
}

export function requireLastRun(outputs: Outputs, root: string, hint = "Run composeproof verify first."): ReportedRun {
  const run = outputs.loadRun(root);
  if (!run) throw new RunError(ExitCode.usage, "There is no last run: none was made, or the last one failed.", hint);
  return run;
}
