import { groupBy } from "../../src/lib/lists.ts";
import type { ReportedPreview } from "../../src/schema/results/preview.ts";
import type { Scope, Target } from "./scope.ts";
import { functionOf } from "./titles.ts";

export interface PreviewFunction {
  target: Target;
  /** Its name with the classes around it. */
  title: string;
  /** Its line in the editor, from 0. Unsaved edits may have moved it. */
  row: number;
  /** Set when none of its previews is rendered. */
  skipReason?: string;
}

/** Finds the listed functions in the editor's text. It leaves out any that an unsaved edit has removed. */
export function functionsIn(scope: Required<Scope>, listed: ReportedPreview[], text: string): PreviewFunction[] {
  const lines = text.split(/\r?\n/);
  const groups = groupBy(listed, (preview) => `${preview.line}:${preview.function}`);
  return [...groups.values()].flatMap((previews) => {
    const { id = "", function: name = "", line = 1, warnings = [] } = previews[0] ?? {};
    const row = nearestRow(lines, name, line - 1);
    if (row === undefined) return [];
    const isSkipped = previews.every(({ status }) => status === "skipped");
    const target = { ...scope, function: name, line };
    return {
      target,
      title: functionOf({ ...target, id }),
      row,
      skipReason: isSkipped ? warnings.join(" ") : undefined,
    };
  });
}

function nearestRow(lines: string[], name: string, savedRow: number): number | undefined {
  const rows = lines.flatMap((line, row) => (declares(name, line, lines[row + 1]) ? [row] : []));
  return rows.sort((a, b) => Math.abs(a - savedRow) - Math.abs(b - savedRow))[0];
}

/** The name may be on the line after `fun`. */
function declares(name: string, line: string, nextLine = ""): boolean {
  const fromKeyword = /\bfun\b.*/.exec(line)?.[0];
  if (fromKeyword === undefined) return false;
  const head = `${fromKeyword} ${nextLine}`;
  const [beforeParameters = ""] = head.split("(");
  const words = beforeParameters.trim().split(/[\s.>]/);
  return head.includes(`\`${name}\``) || words.at(-1) === name;
}
