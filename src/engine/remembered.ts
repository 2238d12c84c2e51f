import { findProjectRoot } from "../model/project-root.ts";
import type { SharedOptions } from "../options/commands.ts";
import { forgetLastRun, saveLastRun } from "../store/last-run.ts";
import type { Outcome } from "./outcome.ts";
import { openProject, type Project } from "./project.ts";

/** Opens the project for `run`, and keeps its result for `report`, `review` and `approve`. */
export async function remembered(
  options: SharedOptions,
  run: (project: Project) => Promise<Outcome>,
): Promise<Outcome> {
  const root = findProjectRoot(options.project);
  try {
    const outcome = await run(await openProject(options));
    const { result } = outcome;
    // With neither, it was a Gradle task in a module that has nothing to add to the others' run.
    if (result.previews.length > 0 || result.error) saveLastRun(root, result);
    return outcome;
  } catch (error) {
    // An earlier run must not pass for this one.
    forgetLastRun(root);
    throw error;
  }
}
