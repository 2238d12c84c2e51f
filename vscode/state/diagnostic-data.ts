import { fullLabel } from "../../page/catalog/grid.ts";
import type { Problem } from "../../src/lib/errors.ts";
import type { CardStore } from "./card-store.ts";
import type { Card } from "./view.ts";

/** A diagnostic, as plain data. */
export interface DiagnosticData extends Problem {
  level: "error" | "warning";
  code: string;
}

/** A problem that several variants of a function share is reported once. */
export function diagnosticsOf({ failure, cards }: Pick<CardStore, "failure" | "cards">): DiagnosticData[] {
  const compileErrors = (failure?.problems ?? []).map(
    (problem): DiagnosticData => ({ ...problem, level: "error", code: "compile" }),
  );
  const current = cards.filter(({ isStale }) => !isStale).map(({ preview }) => preview);
  const shared = new Map<string, { data: DiagnosticData; labels: Set<string> }>();
  for (const preview of current) {
    for (const data of [...renderErrors(preview), ...findings(preview)]) {
      const key = JSON.stringify(data);
      const labels = shared.get(key)?.labels ?? new Set<string>();
      shared.set(key, { data, labels: labels.add(titleOf(preview)) });
    }
  }
  const named = [...shared.values()].map(({ data, labels }) => ({ ...data, message: withNames(data, [...labels]) }));
  return [...compileErrors, ...named];
}

function titleOf(preview: Card["preview"]): string {
  const label = fullLabel(preview);
  return label === "Default" ? preview.function : `${preview.function} (${label})`;
}

function withNames({ message }: DiagnosticData, [first, ...others]: string[]): string {
  return `${message}\nIn ${first}${others.length > 0 ? ` and ${others.length} more` : ""}.`;
}

function renderErrors({ error, file, line }: Card["preview"]): DiagnosticData[] {
  if (!error) return [];
  const atFunction = file === undefined || line === undefined ? [] : [{ file, line, message: error.message }];
  return (error.problems?.length ? error.problems : atFunction).map((problem) => ({
    ...problem,
    message: [problem.message, error.hint].filter(Boolean).join("\n"),
    level: "error",
    code: "render",
  }));
}

/** Semantics do not say which line made an element, so a finding is shown at its preview function. */
function findings({ findings = [], file, line }: Card["preview"]): DiagnosticData[] {
  if (file === undefined || line === undefined) return [];
  return findings.map(({ rule, level, message, fix }) => ({
    file,
    line,
    level,
    code: rule,
    message: `${message}\n${fix}`,
  }));
}
