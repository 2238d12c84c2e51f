import { plural } from "../../../lib/text.ts";
import { countFaults, type Fault, findingLines } from "../../../schema/results/findings.ts";
import type { ReportedPreview } from "../../../schema/results/preview.ts";
import { hasErrorOrMismatch } from "../../../schema/results/previews.ts";
import { describeInspected } from "../../../schema/semantics/describe-components.ts";
import { printable } from "../style.ts";
import type { Section } from "./section.ts";

export const accessibilitySection: Section = {
  details(preview, { faults }) {
    const { annotated } = preview;
    return [
      ...describeInspected(preview),
      ...linesOfFaults(preview, faults),
      ...(annotated ? [`Annotated: ${annotated}`] : []),
    ];
  },

  footer({ previews, findingsFail, report }, { command, style }) {
    const judges = command === "a11y" || command === "verify" || command === "merge";
    if (!judges || !(findingsFail || previews.some(({ findings }) => findings))) return [];
    const faulty = previews.filter(({ findings = [] }) => findings.length > 0);
    const counts = countFaults(faulty);
    const line = `Accessibility: ${counts}${faulty.length > 0 ? ` in ${plural(faulty.length, "preview")}` : ""}`;
    if (!findingsFail) return [line];

    const isAllShown = previews.some((preview) => preview.findingsFail);
    const verdict = isAllShown ? "The findings fail this run." : "Findings that --changed-only hides fail this run.";
    const isReportNamed = previews.some(hasErrorOrMismatch);
    return [line, style.red(verdict), ...(report && !isReportNamed ? [`Report: ${printable(report)}`] : [])];
  },
};

/** A fault is spelled out under the first preview that has it, and only counted under the others. */
function linesOfFaults({ findings = [] }: ReportedPreview, faults: Fault<ReportedPreview>[]): string[] {
  const spelled = findingLines(findings);
  const ofEach = findings.map((finding, index) => {
    const others = (faults.find((fault) => fault.finding === finding)?.previews.length ?? 0) - 1;
    const also = others > 0 ? [`   Also in ${plural(others, "other preview")}.`] : [];
    return others < 0 ? [] : [...spelled.slice(2 * index, 2 * index + 2), ...also];
  });
  const repeated = ofEach.filter((lines) => lines.length === 0).length;
  return [...ofEach.flat(), ...(repeated > 0 ? [`It shares ${plural(repeated, "finding")} with previews above.`] : [])];
}
