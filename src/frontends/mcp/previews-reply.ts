import { unlessEmpty } from "../../lib/lists.ts";
import { plural } from "../../lib/text.ts";
import { countStatuses, describeCounts } from "../../schema/results/counts.ts";
import { hasFailed } from "../../schema/results/outcome.ts";
import type { ReportedPreview } from "../../schema/results/preview.ts";
import { STATUSES } from "../../schema/results/preview.ts";
import { needsAttention } from "../../schema/results/previews.ts";
import type { ReportedRun } from "../../schema/results/results.ts";
import { briefPreviewData, previewData } from "./data.ts";
import { changedSinceShown } from "./first-sight.ts";
import type { Reply } from "./reply.ts";
import type { PreviewData } from "./schemas.ts";
import { previewLines } from "./wording.ts";

const MAX_LISTED = 40;
/** With more previews than this, the text lists only the notable ones. */
const FEW = 4;

export interface PreviewsData {
  previews: PreviewData[];
  counts: Record<string, number>;
  notes?: string[];
}

export function worstFirst(previews: ReportedPreview[]): ReportedPreview[] {
  const rank = (preview: ReportedPreview): number =>
    STATUSES.indexOf(preview.status) - (changedSinceShown(preview) ? 0.5 : 0);
  return previews.toSorted((a, b) => Number(needsAttention(b)) - Number(needsAttention(a)) || rank(a) - rank(b));
}

/** The text and data of a run, with no images. A preview that failed to render makes it a tool error. */
export function previewsReply(result: ReportedRun, ownNotes: string[] = []): Reply<PreviewsData> {
  const all = worstFirst(result.previews);
  const counts = countStatuses(all);
  const notable = all.length > FEW ? all.filter(isNotable) : all;
  const notes = [
    ...(result.notes ?? []),
    ...(all.length > MAX_LISTED ? [`At most ${MAX_LISTED} are listed, worst first. The counts are of all.`] : []),
    ...ownNotes,
  ];
  const lines = [
    ...(all.length > 1 ? [`${plural(all.length, "preview")}: ${describeCounts(counts)}.`] : []),
    ...notable.slice(0, MAX_LISTED).flatMap(previewLines),
    ...notes,
  ];
  const previews = all.slice(0, MAX_LISTED).map(previewData);
  return { lines, data: { previews, counts, notes: unlessEmpty(notes) }, error: all[0]?.error };
}

/** Like `previewsReply`, with a verdict on top. A run in which every preview was skipped has not passed. */
export function verdictReply(result: ReportedRun, ownNotes: string[] = []): Reply<PreviewsData & { passed: boolean }> {
  const reply = previewsReply(result, ownNotes);
  const passed = result.previews.some(({ status }) => status !== "skipped") && !hasFailed(result);
  return { ...reply, lines: [passed ? "Passed." : "Not passed.", ...reply.lines], data: { passed, ...reply.data } };
}

/** Keeps in the data only the notable previews, and of those only what an agent acts on. */
export function briefly<Data extends PreviewsData>(reply: Reply<Data>, result: ReportedRun): Reply<Data> {
  const previews = worstFirst(result.previews).filter(isNotable).slice(0, MAX_LISTED).map(briefPreviewData);
  return { ...reply, data: { ...reply.data, previews } };
}

export function isNotable(preview: ReportedPreview): boolean {
  const { status, findings = [] } = preview;
  const changed = changedSinceShown(preview);
  return needsAttention(preview) || changed === true || ["recorded", "skipped"].includes(status) || findings.length > 0;
}
