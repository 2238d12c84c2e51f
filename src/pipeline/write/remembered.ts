import { moduleName } from "../../lib/text.ts";
import { findProjectRoot } from "../../runtime/gradle/project-root.ts";
import type { SharedOptions } from "../../schema/options/shared.ts";
import type { RunResult } from "../../schema/results/results.ts";
import type { Outcome } from "../judge/outcome.ts";
import { openProject, type Project, taskModule } from "../model/project.ts";
import { saveEditorRun } from "./editor-run.ts";
import { forgetLastRun, saveLastRun } from "./last-run.ts";

/** Opens the project for `run`, and keeps its result for `report`, `review` and `approve`. */
export async function remembered(
  options: SharedOptions,
  run: (project: Project) => Promise<Outcome>,
): Promise<Outcome> {
  const root = findProjectRoot(options.project);
  if (options.editor) {
    const outcome = await run(await openProject(options));
    saveEditorRun(root, outcome.result);
    return outcome;
  }

  const module = taskModule(options)?.path;
  try {
    const outcome = await run(await openProject(options));
    saveLastRun(root, outcome.result, module);
    return outcome;
  } catch (error) {
    // An earlier run must not pass for this one, nor the other modules' runs for the whole project.
    if (module === undefined) forgetLastRun(root);
    else saveLastRun(root, failedRun(module), module);
    throw error;
  }
}

function failedRun(module: string): RunResult {
  const message = `There is no run of ${moduleName(module)}: the last one failed.`;
  return { schema: 1, previews: [], error: { message, hint: "Run its Gradle task again to see why." } };
}
