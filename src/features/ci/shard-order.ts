// Restores the order of a sharded run. `select` deals the previews of each cost round-robin.

import { compareText } from "../../lib/text.ts";
import { comparePlaces } from "../../pipeline/plan/plan.ts";
import { COSTS, costOf } from "../../pipeline/select/select.ts";
import type { ReportedPreview } from "../../schema/results/preview.ts";
import type { ReportedRun } from "../../schema/results/results.ts";

/** A list of previews for each shard, in the order of the shards. */
type PreviewsByShard = ReportedPreview[][];

/** The groups that were dealt separately. */
export function splitByCost(shards: ReportedRun[]): PreviewsByShard[] {
  const pendingIds = new Set(shards.flatMap(({ inputs }) => inputs?.pending ?? []));
  return COSTS.map((cost) =>
    shards.map(({ previews }) => previews.filter((it) => costOf(it.id, it.status === "skipped", pendingIds) === cost)),
  );
}

/** The order of an unsharded run, except that the previews of one function are ordered by their cost. */
export function inRunOrder(shards: ReportedRun[]): ReportedPreview[] {
  return splitByCost(shards).map(interleave).reduce(mergeByPosition);
}

function interleave(shards: PreviewsByShard): ReportedPreview[] {
  const rounds = Math.max(0, ...shards.map((shard) => shard.length));
  return Array.from({ length: rounds }, (_, round) => shards.flatMap((shard) => shard[round] ?? [])).flat();
}

function mergeByPosition(first: ReportedPreview[], second: ReportedPreview[]): ReportedPreview[] {
  const waiting = [...second];
  const merged: ReportedPreview[] = [];
  for (const preview of first) {
    while (waiting[0] && comparePositions(waiting[0], preview) < 0) merged.push(...waiting.splice(0, 1));
    merged.push(preview);
  }
  return [...merged, ...waiting];
}

function comparePositions(a: ReportedPreview, b: ReportedPreview): number {
  const desktopFirst = Number(b.platform === "desktop") - Number(a.platform === "desktop");
  return compareText(a.module, b.module) || desktopFirst || comparePlaces(a, b);
}
