// Restores the order of a sharded run. `select` assigns previews round-robin, rendered and skipped ones separately.

import { compareText } from "../../lib/text.ts";
import { comparePlaces } from "../../pipeline/plan/plan.ts";
import type { ReportedPreview } from "../../schema/results/preview.ts";

/** A list of previews for each shard, in the order of the shards. */
type PreviewsByShard = ReportedPreview[][];

export function splitBySkipped(shards: PreviewsByShard): [rendered: PreviewsByShard, skipped: PreviewsByShard] {
  return [
    shards.map((shard) => shard.filter(({ status }) => status !== "skipped")),
    shards.map((shard) => shard.filter(({ status }) => status === "skipped")),
  ];
}

/** The order of an unsharded run, except that within one function the skipped previews come last. */
export function inRunOrder(shards: PreviewsByShard): ReportedPreview[] {
  const [rendered = [], skipped = []] = splitBySkipped(shards).map(interleave);
  const ordered: ReportedPreview[] = [];
  for (const preview of rendered) {
    while (skipped[0] && comparePositions(skipped[0], preview) < 0) ordered.push(...skipped.splice(0, 1));
    ordered.push(preview);
  }
  return [...ordered, ...skipped];
}

function interleave(shards: PreviewsByShard): ReportedPreview[] {
  const rounds = Math.max(0, ...shards.map((shard) => shard.length));
  return Array.from({ length: rounds }, (_, round) => shards.flatMap((shard) => shard[round] ?? [])).flat();
}

function comparePositions(a: ReportedPreview, b: ReportedPreview): number {
  const desktopFirst = Number(b.platform === "desktop") - Number(a.platform === "desktop");
  return compareText(a.module, b.module) || desktopFirst || comparePlaces(a, b);
}
