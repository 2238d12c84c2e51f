import { basename } from "node:path";
import { SHOWN_STATUSES, statusOf } from "../../page/state/entries.ts";
import { ExitCode } from "../../src/lib/errors.ts";
import { describeCounts, orphanCount, tally } from "../../src/schema/results/counts.ts";
import type { Outcome } from "../../src/schema/results/outcome.ts";
import { needsAttention } from "../../src/schema/results/previews.ts";
import { titleOf } from "./titles.ts";
import type { Card, Verdict } from "./view.ts";

/** It passes by the exit code, so that no kind of failure can be missed here. */
export function verdictOf({ result, exitCode }: Outcome): Verdict {
  const { previews, orphans = [], orphansFail, error } = result;
  const failing: Card["preview"][] = previews.filter(needsAttention);
  const failingOrphans = orphansFail ? orphans : [];
  const reasons = [
    describeCounts(tally(SHOWN_STATUSES, failing.map(statusOf))),
    failingOrphans.length > 0 ? orphanCount(failingOrphans) : "",
    error?.message.split("\n")[0]?.replace(/[:.]$/, "") ?? "",
  ];
  const nameOf = (preview: Card["preview"]): string =>
    `${titleOf(preview)} in ${preview.file ?? preview.module}: ${statusOf(preview)}`;
  return {
    passes: exitCode === ExitCode.ok,
    reasons: reasons.filter(Boolean),
    names: [...failing.map(nameOf), ...failingOrphans.map((path) => `${basename(path)}: no preview`)],
  };
}
