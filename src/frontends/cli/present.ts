import type { DoctorResult } from "../../api/index.ts";
import { plural } from "../../lib/text.ts";
import { countStatuses, describeCounts } from "../../schema/results/counts.ts";
import type { Failure } from "../../schema/results/failure.ts";
import { faultsIn } from "../../schema/results/findings.ts";
import type { ReportedPreview } from "../../schema/results/preview.ts";
import { hasErrorOrMismatch } from "../../schema/results/previews.ts";
import { isPureRename } from "../../schema/results/renames.ts";
import { noteLines } from "./note-lines.ts";
import { orphanLines, renameLines } from "./orphan-lines.ts";
import { failureLines, previewLines } from "./preview-lines.ts";
import type { Printable, View } from "./sections/section.ts";
import { SECTIONS } from "./sections.ts";
import { printable, type Style } from "./style.ts";

const UNCOUNTED = ["review", "fonts", "ci comment", "ci approve"];

/** A result as text for a person. The run's own error is left to `presentError`. */
export function present(result: Printable, view: View): string {
  const { command, style } = view;
  const previews = command === "report" || command === "review" ? [] : result.previews;
  const failures = previews.filter(hasErrorOrMismatch);
  const others = previews.filter((preview) => !hasErrorOrMismatch(preview));
  const isFolded = (preview: ReportedPreview): boolean =>
    isPureRename(preview) && !view.verbose && !preview.findings?.length && !preview.warnings;
  const ofRun = { ...view, faults: faultsIn([...others, ...failures]) };
  const lines = [
    ...(result.checks ?? []).flatMap((check) => checkLines(check, style)),
    ...noteLines(result.notes ?? [], style),
    // Failures come last, where a long log ends.
    ...others.flatMap((preview) => previewLines(preview, ofRun)),
    ...failureLines(
      failures.filter((preview) => !isFolded(preview)),
      ofRun,
    ),
    ...renameLines(failures.filter(isFolded), view),
    ...orphanLines(result, command),
    ...(failures.length > 0 ? [""] : []),
    ...(result.error && totalOf(result, previews) === 0 ? [] : summaryLines(result, view)),
    ...SECTIONS.flatMap((section) => section.footer?.(result, view) ?? []),
    ...(result.report && failures.length > 0 ? [`Report: ${printable(result.report)}`] : []),
    ...(result.output ? [`Wrote ${printable(result.output)}`] : []),
  ];
  return lines.join("\n").replace(/^\n+/, "");
}

export function presentError({ message, hint, stack }: Failure, { style, verbose }: Omit<View, "command">): string {
  const lines = [`${style.red("Error:")} ${printable(message)}`, hint && printable(hint), verbose && stack];
  return lines.filter(Boolean).join("\n");
}

function checkLines({ name, ok, message, hint }: DoctorResult["checks"][number], style: Style): string[] {
  const line = `${ok ? style.green("ok  ") : style.red("FAIL")} ${name}: ${printable(message)}`;
  return hint ? [line, `     ${printable(hint)}`] : [line];
}

function summaryLines(result: Printable, view: View): string[] {
  const own = SECTIONS.map((section) => section.summary?.(result, view)).find(Boolean);
  if (own) return own;
  const { previews, checks } = result;
  const { command, style } = view;
  if (checks || UNCOUNTED.includes(command) || (command === "approve" && previews.length === 0)) return [];
  const count = totalOf(result, previews);
  if (count === 0) return [command === "verify" || command === "merge" ? "0 previews checked" : "No previews to show."];
  const counts = describeCounts(result.counts ?? countStatuses(previews.filter(({ status }) => status !== "listed")));
  const total = plural(count, "preview");
  const summary = counts ? `${total}: ${counts}` : total;
  return [command === "list" ? style.dim(summary) : style.bold(summary)];
}

/** Counts the previews, including those that `--changed-only` has left out. */
function totalOf({ counts }: Printable, shown: ReportedPreview[]): number {
  return counts ? Object.values(counts).reduce((sum, count) => sum + count, 0) : shown.length;
}
