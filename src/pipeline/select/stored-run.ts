import { ExitCode, RunError } from "../../lib/errors.ts";
import { unlessEmpty } from "../../lib/lists.ts";
import { withoutValue } from "../../schema/ids.ts";
import type { FormerPreview, ReportedPreview } from "../../schema/results/preview.ts";
import type { ReportedRun } from "../../schema/results/results.ts";
import { noMatchOf, select } from "./select.ts";
import type { Selection } from "./selection.ts";

/** The part of an earlier run that the flags ask for. Throws when that is nothing. */
export function selectFrom(run: ReportedRun, selection: Selection): ReportedRun {
  if (run.error && run.previews.length === 0) {
    throw new RunError(ExitCode.noMatch, `The run has no previews. ${run.error.message}`, run.error.hint);
  }
  const candidatesAmong = <Item extends FormerPreview | ReportedPreview>(items: Item[]) =>
    items
      .filter(({ module }) => selection.modules.length === 0 || selection.modules.includes(module))
      .filter(({ platform }) => selection.platform === undefined || platform === selection.platform)
      .map((item) => ({ item, id: item.id, baseId: withoutValue(item.id), info: { params: item.params ?? {} } }));
  const { matched, selected } = select(candidatesAmong(run.previews), selection);
  const gone = candidatesAmong(run.deleted ?? []).filter((candidate) => selection.matches(candidate));
  const noMatch = noMatchOf(selection, [...matched, ...gone]);
  if (noMatch) throw new RunError(ExitCode.noMatch, noMatch.message, noMatch.hint);

  const previews = selected.map(({ item }) => item);
  const deleted = unlessEmpty(gone.map(({ item }) => item));
  // A partial shard loses its `inputs`, so that `merge` cannot mistake it for the whole shard.
  return { ...run, previews, deleted, inputs: previews.length === run.previews.length ? run.inputs : undefined };
}
