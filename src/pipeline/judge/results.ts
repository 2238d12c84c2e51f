import { unlessEmpty } from "../../lib/lists.ts";
import type { PreviewResult, Status } from "../../schema/results/results.ts";
import type { PlannedPreview } from "../plan/plan.ts";

export type Verdict = Partial<PreviewResult> & { status: Status };

/** The result of a preview that is excluded or cannot be rendered. */
export function unrenderedResult(preview: PlannedPreview): PreviewResult | undefined {
  const { exclusion, refusal } = preview;
  if (exclusion) return resultOf(preview, { status: "skipped", warnings: [exclusion] });
  return refusal && resultOf(preview, { status: "failed", error: refusal });
}

export function resultOf(preview: PlannedPreview, verdict: Verdict): PreviewResult {
  const warnings = [...preview.warnings, ...(verdict.warnings ?? [])];
  return { id: preview.id, ...preview.info, ...verdict, warnings: unlessEmpty(warnings) };
}
