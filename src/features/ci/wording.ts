// What JUnit XML, the summary and the annotations all say about a run.

import { plural } from "../../lib/text.ts";
import { causeLines } from "../../schema/results/causes.ts";
import { countStatuses, describeCounts } from "../../schema/results/counts.ts";
import type { Failure } from "../../schema/results/failure.ts";
import { countFindings, findingLines } from "../../schema/results/findings.ts";
import type { ReportedPreview } from "../../schema/results/preview.ts";
import { countMissingKinds, missingKindOf } from "../../schema/results/renames.ts";
import type { ReportedRun } from "../../schema/results/results.ts";

/** Shown in place of the accept command under `--base`, where no golden is involved. */
export const BASE_ADVICE = "There is no golden to update. If the change is intended, merge it: it becomes the base.";

export function problemOf({ error, mismatch, findings }: ReportedPreview): string {
  const otherwise = findings ? `Accessibility: ${countFindings(findings)}.` : "The preview failed.";
  return error?.message ?? mismatch?.message ?? otherwise;
}

/** A word for what is wrong. An image can match its golden and still fail for its findings. */
export function verdictOf({ status, mismatch, findingsFail }: ReportedPreview): string {
  return findingsFail && !mismatch ? "inaccessible" : status;
}

/** As `verdictOf`, for people: it says why a golden is missing. */
export function labelOf(preview: ReportedPreview): string {
  return missingKindOf(preview) ?? verdictOf(preview);
}

/** Describes the problem and how to fix it. */
export function explain(preview: ReportedPreview): string {
  const remedy = preview.error?.hint ?? (preview.mismatch && `Accept: ${preview.mismatch.accept}`);
  const findings = findingLines(preview.findings ?? []);
  const message = [problemOf(preview), ...causeLines(preview)].join("\n");
  return [explainFailure({ message, hint: remedy }), ...findings].join("\n");
}

export function explainFailure({ message, hint, stack }: Failure): string {
  return [message, hint, stack].filter(Boolean).join("\n");
}

export function countsOf(run: ReportedRun): string {
  const { previews } = run;
  if (previews.length === 0) return "No previews";
  const kinds = describeCounts(countMissingKinds(run));
  return `${plural(previews.length, "preview")}: ${describeCounts(countStatuses(previews))}${kinds && ` (${kinds})`}`;
}
