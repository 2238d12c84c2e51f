import { z } from "zod";
import type { Cell } from "../../../lib/draw/contact-sheet.ts";
import { plural } from "../../../lib/text.ts";
import { describeCounts } from "../../../schema/results/counts.ts";
import type { ReportedPreview } from "../../../schema/results/preview.ts";
import { faultOf } from "../../../schema/results/previews.ts";
import { runByName } from "../choose.ts";
import { cellOf, sheet } from "../pictures.ts";
import { moduleArgument, previewName, previewsOutput } from "../schemas.ts";
import { defineTool, READ_ONLY } from "../tool.ts";

const VERDICTS = ["crashed", "clipped", "ok", "rejected"] as const;
const MAX_LISTED = 30;

const faultSchema = z.object({
  name: z.string(),
  verdict: z.enum(VERDICTS),
  message: z.string(),
  at: z.string().optional(),
  image: z.string().optional(),
  reproduce: z.string(),
});
type Fault = z.infer<typeof faultSchema>;

export const edgeCasesTool = defineTool({
  name: "cp_generate_edge_cases",
  title: "Try edge cases",
  description:
    "Renders with the values and screens that break layouts, such as empty and long texts, nulls, large fonts and " +
    "right-to-left, and reports which crash or clip text, with one sheet. Name the composable itself, rather than " +
    "its preview, to vary its parameters. It writes no code.",
  annotations: READ_ONLY,
  input: { preview_name: previewName, module: moduleArgument },
  output: {
    counts: z.record(z.string(), z.number()).describe("Of the cases, by verdict."),
    faults: z.array(faultSchema),
    contactSheet: z.string().describe("The path of a larger sheet."),
    notes: previewsOutput.notes,
    images: previewsOutput.images,
  },

  async handle(wanted, call) {
    const result = await runByName(call, "render", wanted, { edgeCases: true }, { orComposable: true });
    const { previews, contactSheet } = result;
    const groups = VERDICTS.map(
      (verdict) => [verdict, previews.filter((it) => it.edgeCase?.verdict === verdict)] as const,
    );
    const counts = Object.fromEntries(groups.map(([verdict, group]) => [verdict, group.length]));
    const cases = groups.flatMap(([verdict, group]) => (verdict === "rejected" ? [] : group));
    const faults = cases.flatMap((preview) => faultData(preview) ?? []).slice(0, MAX_LISTED);

    const untried = previews.filter(({ edgeCase }) => !edgeCase);
    const skipped = untried.map(({ id, warnings = [] }) => `${id} is skipped. ${warnings.join(" ")}`);
    const notes = [...skipped, ...(result.notes ?? [])];
    const lines = [
      `${plural(previews.length - untried.length, "case")}: ${describeCounts(counts)}.`,
      ...faults.map(({ name, verdict, message, at }) => `${name}: ${verdict}${at ? ` at ${at}` : ""}. ${message}`),
      ...notes,
      ...(contactSheet ? [`Full size: ${contactSheet}`] : []),
    ];
    return { lines, data: { counts, faults, contactSheet, notes }, pictures: await sheet(cases, caseCell) };
  },
});

function faultData(preview: ReportedPreview): Fault | undefined {
  const { edgeCase, error, image } = preview;
  const message = faultOf(preview);
  if (!edgeCase || message === undefined) return undefined;
  const { name, verdict, reproduce } = edgeCase;
  const [problem] = error?.problems ?? [];
  return { name, verdict, message, at: problem && `${problem.file}:${problem.line}`, image, reproduce };
}

function caseCell(preview: ReportedPreview): Cell {
  const fault = faultData(preview);
  return { ...cellOf(preview), label: preview.edgeCase?.name ?? "", note: fault?.message, tone: fault && "bad" };
}
