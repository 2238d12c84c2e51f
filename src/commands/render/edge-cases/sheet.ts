import { readFileSync } from "node:fs";
import { type Cell, contactSheet } from "../../../lib/draw/contact-sheet.ts";
import type { EdgeCase } from "../../../schema/results/arguments.ts";
import type { PreviewResult } from "../../../schema/results/preview.ts";
import { faultOf } from "../../../schema/results/previews.ts";

const MAX_CELLS = 100;
const MAX_SIDE = 2400;
const WORST_FIRST: (EdgeCase["verdict"] | undefined)[] = ["crashed", "clipped", "ok"];

/** A PNG of the cases, worst first. Undefined when there is none to show. */
export async function sheetOfCases(cases: PreviewResult[]): Promise<Buffer | undefined> {
  const shown = WORST_FIRST.flatMap((verdict) => cases.filter(({ edgeCase }) => edgeCase?.verdict === verdict));
  if (shown.length === 0) return undefined;
  const differingFields = (["function", "platform"] as const).filter(
    (field) => new Set(cases.map((it) => it[field])).size > 1,
  );
  const cells = shown.slice(0, MAX_CELLS).map((result) => {
    const label = [...differingFields.map((field) => result[field]), result.edgeCase?.name].join(", ");
    return cellOf(result, label);
  });
  return (await contactSheet(cells, MAX_SIDE)).png;
}

function cellOf(preview: PreviewResult, label: string): Cell {
  const { image } = preview;
  const fault = faultOf(preview);
  return {
    png: image === undefined ? undefined : readFileSync(image),
    label,
    note: fault,
    tone: fault === undefined ? undefined : "bad",
  };
}
