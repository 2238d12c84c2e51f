import type { Problem } from "../../src/lib/errors.ts";
import { findingsOf, type StoredCard } from "./card-store.ts";
import type { ProjectState } from "./project-state.ts";
import { titleOf } from "./titles.ts";

/** A diagnostic, as plain data. */
export interface DiagnosticData extends Problem {
  level: "error" | "warning";
  code: string;
}

/** One problem of one preview. `where` names the preview, and for a finding its number on the picture. */
interface Occurrence {
  data: DiagnosticData;
  where: string;
}

/** A stale card counts too: its problems stand until it has been rendered again. */
export function diagnosticsOf({ store, buildErrors }: ProjectState): DiagnosticData[] {
  const compileErrors = buildErrors.problems.map(
    (problem): DiagnosticData => ({ ...problem, level: "error", code: "compile" }),
  );
  return [...compileErrors, ...joined(store.cards.map((card) => [...renderErrors(card), ...findings(card)]))];
}

/** A problem that several previews share is reported once. Two in one preview are of two elements, and stay two. */
function joined(byPreview: Occurrence[][]): DiagnosticData[] {
  const shared = new Map<string, Occurrence & { others: number }>();
  for (const occurrences of byPreview) {
    const texts = occurrences.map(({ data }) => JSON.stringify(data));
    for (const [index, occurrence] of occurrences.entries()) {
      const alikeBefore = texts.slice(0, index).filter((text) => text === texts[index]).length;
      const key = `${alikeBefore} ${texts[index]}`;
      const known = shared.get(key);
      if (known) known.others++;
      else shared.set(key, { ...occurrence, others: 0 });
    }
  }
  return [...shared.values()].map(({ data, where, others }) => ({
    ...data,
    message: `${data.message}\n${where}${others > 0 ? ` and ${others} more` : ""}.`,
  }));
}

function renderErrors({ preview }: StoredCard): Occurrence[] {
  const { error, file, line } = preview;
  if (!error) return [];
  const atFunction = file === undefined || line === undefined ? [] : [{ file, line, message: error.message }];
  return (error.problems?.length ? error.problems : atFunction).map((problem) => {
    const message = [problem.message, error.hint].filter(Boolean).join("\n");
    return { data: { ...problem, message, level: "error", code: "render" }, where: `In ${titleOf(preview)}` };
  });
}

function findings(card: StoredCard): Occurrence[] {
  const { preview } = card;
  return findingsOf(card).flatMap((finding, index) => {
    const { rule, level, message, fix } = finding;
    // Without source information, an element has no line of its own.
    const { file, line } = finding.file === undefined ? preview : finding;
    if (file === undefined || line === undefined) return [];
    const data = { file, line, level, code: rule, message: `${message}\n${fix}` };
    return { data, where: `Number ${index + 1} in ${titleOf(preview)}` };
  });
}
