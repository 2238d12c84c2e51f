import { composeproofFlags } from "../../lib/shell.ts";
import type { SharedOptions } from "../../schema/options/shared.ts";
import type { Excerpt } from "../../schema/page-data.ts";
import { needsAttention } from "../../schema/results/previews.ts";
import type { ReportedRun } from "../../schema/results/results.ts";

/** Undefined if the flags leave no preview of the run out. */
export function excerptOf(whole: ReportedRun, part: ReportedRun, options: SharedOptions): Excerpt | undefined {
  if (part.previews.length === whole.previews.length) return undefined;
  const { module, platform, filter, group, id, shard } = options;
  const failuresIn = ({ previews }: ReportedRun): number => previews.filter(needsAttention).length;
  const flags = composeproofFlags({ module, platform, filter, group, id, shard });
  return { flags, hiddenFailures: failuresIn(whole) - failuresIn(part) };
}
