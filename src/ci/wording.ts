// What JUnit XML, the summary and the annotations all say about a run.
import { type Failure, type PreviewResult, type RunResult, STATUSES } from "../shared/results.ts";
import { plural } from "../shared/text.ts";

/** Stands for the accept command under `--base`, where no golden is involved. */
export const BASE_ADVICE = "There is no golden to update. If the change is intended, merge it: it becomes the base.";

export function needsAttention({ status, mismatch, error }: PreviewResult): boolean {
  return status === "failed" || Boolean(mismatch ?? error);
}

export function hasFailed({ previews, error, orphansFail }: RunResult): boolean {
  return Boolean(error ?? orphansFail) || previews.some(needsAttention);
}

export function problemOf({ error, mismatch }: PreviewResult): string {
  return error?.message ?? mismatch?.message ?? "The preview failed.";
}

/** The problem and the way out. */
export function explain(preview: PreviewResult): string {
  const wayOut = preview.error?.hint ?? (preview.mismatch && `Accept: ${preview.mismatch.accept}`);
  return explainFailure({ message: problemOf(preview), hint: wayOut });
}

export function explainFailure({ message, hint, stack }: Failure): string {
  return [message, hint, stack].filter(Boolean).join("\n");
}

export function countsOf({ previews }: RunResult): string {
  const counts = STATUSES.flatMap((status) => {
    const count = previews.filter((preview) => preview.status === status).length;
    return count > 0 ? `${count} ${status}` : [];
  });
  return counts.length > 0 ? `${plural(previews.length, "preview")}: ${counts.join(", ")}` : "No previews";
}

export function orphanCount(orphans: string[]): string {
  return `${plural(orphans.length, "golden")} with no preview`;
}
