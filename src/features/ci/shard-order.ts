// Undoes the dealing of `Selection.take`: shards take turns, at rendered and at skipped previews separately.

import { compareText } from "../../lib/text.ts";
import { comparePlaces } from "../../pipeline/plan/plan.ts";
import type { ReportedPreview } from "../../schema/results/preview.ts";

/** A list of previews for each shard, in the order of the shards. */
type Hands = ReportedPreview[][];

export function decksOf(hands: Hands): [rendered: Hands, skipped: Hands] {
  return [
    hands.map((hand) => hand.filter(({ status }) => status !== "skipped")),
    hands.map((hand) => hand.filter(({ status }) => status === "skipped")),
  ];
}

/** The order of an unsharded run, except that within one function the skipped previews come last. */
export function inRunOrder(hands: Hands): ReportedPreview[] {
  const [rendered = [], skipped = []] = decksOf(hands).map(takeTurns);
  const ordered: ReportedPreview[] = [];
  for (const preview of rendered) {
    while (skipped[0] && comparePositions(skipped[0], preview) < 0) ordered.push(...skipped.splice(0, 1));
    ordered.push(preview);
  }
  return [...ordered, ...skipped];
}

function takeTurns(hands: Hands): ReportedPreview[] {
  const rounds = Math.max(0, ...hands.map((hand) => hand.length));
  return Array.from({ length: rounds }, (_, round) => hands.flatMap((hand) => hand[round] ?? [])).flat();
}

function comparePositions(a: ReportedPreview, b: ReportedPreview): number {
  const desktopFirst = Number(b.platform === "desktop") - Number(a.platform === "desktop");
  return compareText(a.module, b.module) || desktopFirst || comparePlaces(a, b);
}
