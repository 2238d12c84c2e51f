import { fullLabel } from "../../page/catalog/grid.ts";
import type { Problem } from "../../src/schema/results/results.ts";
import type { Board } from "./board.ts";
import type { Card } from "./view.ts";

/** A diagnostic, as plain data. */
export interface Mark extends Problem {
  level: "error" | "warning";
  code: string;
}

/** What several variants of a function have in common is marked once. */
export function marksOf({ failure, cards }: Pick<Board, "failure" | "cards">): Mark[] {
  const compileErrors = (failure?.problems ?? []).map(
    (problem): Mark => ({ ...problem, level: "error", code: "compile" }),
  );
  const current = cards.filter(({ isStale }) => !isStale).map(({ preview }) => preview);
  const shared = new Map<string, { mark: Mark; labels: Set<string> }>();
  for (const preview of current) {
    for (const mark of [...renderErrors(preview), ...findings(preview)]) {
      const key = JSON.stringify(mark);
      const labels = shared.get(key)?.labels ?? new Set<string>();
      shared.set(key, { mark, labels: labels.add(titleOf(preview)) });
    }
  }
  const named = [...shared.values()].map(({ mark, labels }) => ({ ...mark, message: withNames(mark, [...labels]) }));
  return [...compileErrors, ...named];
}

function titleOf(preview: Card["preview"]): string {
  const label = fullLabel(preview);
  return label === "Default" ? preview.function : `${preview.function} (${label})`;
}

function withNames({ message }: Mark, [first, ...others]: string[]): string {
  return `${message}\nIn ${first}${others.length > 0 ? ` and ${others.length} more` : ""}.`;
}

function renderErrors({ error, file, line }: Card["preview"]): Mark[] {
  if (!error) return [];
  const atFunction = file === undefined || line === undefined ? [] : [{ file, line, message: error.message }];
  return (error.problems?.length ? error.problems : atFunction).map((problem) => ({
    ...problem,
    message: [problem.message, error.hint].filter(Boolean).join("\n"),
    level: "error",
    code: "render",
  }));
}

/** Semantics do not say which line made an element, so a finding stands at its preview. */
function findings({ findings = [], file, line }: Card["preview"]): Mark[] {
  if (file === undefined || line === undefined) return [];
  return findings.map(({ rule, level, message, fix }) => ({
    file,
    line,
    level,
    code: rule,
    message: `${message}\n${fix}`,
  }));
}
