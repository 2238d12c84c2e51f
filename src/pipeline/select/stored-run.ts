// Runs that were made earlier, as `report`, `review` and `approve` see them.

import { ExitCode, RunError } from "../../lib/errors.ts";
import type { RunResult } from "../../schema/results/results.ts";
import type { Project } from "../model/project.ts";
import { loadEditorRun } from "../write/editor-run.ts";
import { loadLastRun } from "../write/last-run.ts";
import { Selection } from "./selection.ts";

export function selectedLastRun(project: Project, hint = "Run composeproof verify first."): RunResult {
  const run = project.options.editor ? loadEditorRun(project.root) : loadLastRun(project.root);
  if (!run) throw new RunError(ExitCode.usage, "There is no last run: none was made, or the last one failed.", hint);
  return selectFrom(run, project);
}

/** The part of `run` that the flags ask for. Throws when that is nothing. */
export function selectFrom(run: RunResult, { options }: Project): RunResult {
  if (run.error && run.previews.length === 0) {
    throw new RunError(ExitCode.noMatch, `The run has no previews. ${run.error.message}`, run.error.hint);
  }
  // A selection counts what it has taken, and `review` selects many times.
  const selection = new Selection(options);
  const candidates = run.previews
    .filter(({ module }) => selection.modules.length === 0 || selection.modules.includes(module))
    .filter(({ platform }) => options.platform === undefined || platform === options.platform)
    .map((preview) => ({ id: preview.id, baseId: preview.id, preview }));
  const previews = selection.take(candidates).map(({ preview }) => preview);
  const noMatch = selection.noMatchError();
  if (noMatch) throw noMatch;
  // A part of a shard must not pass for that shard in `merge`.
  return { ...run, previews, inputs: previews.length === run.previews.length ? run.inputs : undefined };
}
