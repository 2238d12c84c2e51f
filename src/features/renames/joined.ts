// Each shard follows renames with only its own images. These settle what the shards disagree on.
import { groupBy, unlessEmpty } from "../../lib/lists.ts";
import { NO_GOLDEN } from "../../pipeline/judge/judge.ts";
import type { FormerPreview, ReportedPreview } from "../../schema/results/preview.ts";
import { keyOf } from "../../schema/results/previews.ts";
import type { ReportedRun } from "../../schema/results/results.ts";

/** An orphan that two previews claim is unclear, so both count as new. */
export function withoutRivalClaims(previews: ReportedPreview[]): ReportedPreview[] {
  const claims = groupBy(
    previews.flatMap(({ previous }) => previous ?? []),
    placeOf,
  );
  return previews.map((preview) => {
    const { previous, diff: _diff, mismatch, ...rest } = preview;
    if (!previous || !mismatch || claims.get(placeOf(previous))?.length === 1) return preview;
    return { ...rest, mismatch: { ...mismatch, message: NO_GOLDEN, changedPixels: undefined, change: undefined } };
  });
}

/** A preview is deleted only if no shard has found one that continues it. */
export function deletedInAll(runs: ReportedRun[]): FormerPreview[] | undefined {
  const reports = groupBy(
    runs.flatMap(({ deleted = [] }) => deleted),
    placeOf,
  );
  return unlessEmpty([...reports.values()].flatMap((all) => (all.length === runs.length ? all.slice(0, 1) : [])));
}

function placeOf(former: FormerPreview): string {
  return former.goldenFile ?? keyOf(former);
}
