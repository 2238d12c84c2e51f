import { plural } from "../../../lib/text.ts";
import { countFindings, findingLines } from "../../../schema/results/findings.ts";
import { hasErrorOrMismatch } from "../../../schema/results/previews.ts";
import { describeTree } from "../../../schema/semantics/describe.ts";
import { printable } from "../style.ts";
import type { Section } from "./section.ts";

export const accessibilitySection: Section = {
  details({ semantics = [], findings = [], annotated }) {
    return [...describeTree(semantics), ...findingLines(findings), ...(annotated ? [`Annotated: ${annotated}`] : [])];
  },

  footer({ previews, findingsFail, report }, { command, style }) {
    const judges = command === "a11y" || command === "verify" || command === "merge";
    if (!judges || !(findingsFail || previews.some(({ findings }) => findings))) return [];
    const faulty = previews.filter(({ findings = [] }) => findings.length > 0);
    const counts = countFindings(faulty.flatMap(({ findings = [] }) => findings));
    const line = `Accessibility: ${counts}${faulty.length > 0 ? ` in ${plural(faulty.length, "preview")}` : ""}`;
    if (!findingsFail) return [line];

    const isAllShown = previews.some((preview) => preview.findingsFail);
    const verdict = isAllShown ? "The findings fail this run." : "Findings that --changed-only hides fail this run.";
    const isReportNamed = previews.some(hasErrorOrMismatch);
    return [line, style.red(verdict), ...(report && !isReportNamed ? [`Report: ${printable(report)}`] : [])];
  },
};
