import { composeproofFlags } from "../../lib/shell.ts";
import type { SharedOptions } from "../../schema/options/shared.ts";
import type { Excerpt } from "../../schema/page-data.ts";
import { needsAttention } from "../../schema/results/previews.ts";
import type { ReportedRun } from "../../schema/results/results.ts";

/** Undefined if no flag chooses among the previews. */
export function choosingFlags({ module, filter, group, id }: SharedOptions): string | undefined {
  return composeproofFlags({ module, filter, group, id }) || undefined;
}

/** Undefined if `part` has every preview of the project. */
export function excerptOf(whole: ReportedRun, part = whole, options: SharedOptions = {}): Excerpt | undefined {
  const { platform, shard } = options;
  const ofPart =
    part.previews.length < whole.previews.length
      ? [choosingFlags(options), composeproofFlags({ platform, shard })]
      : [];
  const flags = [...new Set([whole.chosenBy, ...ofPart])].filter(Boolean).join(" ");
  const failuresIn = ({ previews }: ReportedRun): number => previews.filter(needsAttention).length;
  return flags ? { flags, hiddenFailures: failuresIn(whole) - failuresIn(part) } : undefined;
}
