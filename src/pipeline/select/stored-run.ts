import { ExitCode, RunError } from "../../lib/errors.ts";
import type { ReportedRun } from "../../schema/results/results.ts";
import { noMatchOf, select } from "./select.ts";
import type { Selection } from "./selection.ts";

/** The part of an earlier run that the flags ask for. Throws when that is nothing. */
export function selectFrom(run: ReportedRun, selection: Selection): ReportedRun {
  if (run.error && run.previews.length === 0) {
    throw new RunError(ExitCode.noMatch, `The run has no previews. ${run.error.message}`, run.error.hint);
  }
  const candidates = run.previews
    .filter(({ module }) => selection.modules.length === 0 || selection.modules.includes(module))
    .filter(({ platform }) => selection.platform === undefined || platform === selection.platform)
    .map((preview) => ({ id: preview.id, baseId: preview.id, info: preview }));
  const { matched, selected } = select(candidates, selection);
  const noMatch = noMatchOf(selection, matched);
  if (noMatch) throw new RunError(ExitCode.noMatch, noMatch.message, noMatch.hint);

  const previews = selected.map(({ info }) => info);
  // A partial shard loses its `inputs`, so that `merge` cannot mistake it for the whole shard.
  return { ...run, previews, inputs: previews.length === run.previews.length ? run.inputs : undefined };
}
