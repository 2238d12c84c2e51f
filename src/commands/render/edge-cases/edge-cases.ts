import { readdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { clippedText } from "../../../features/a11y/rules/clipped-text.ts";
import { isBadArgument, isBeyondGenerator, refuseWrongArguments } from "../../../features/arguments/refusals.ts";
import { unlessUnreadable, writeAtomically, writeOutputFile } from "../../../lib/files.ts";
import { groupBy, unlessEmpty } from "../../../lib/lists.ts";
import { plural } from "../../../lib/text.ts";
import type { Batch } from "../../../pipeline/batches.ts";
import type { Shot } from "../../../pipeline/plan/shot.ts";
import { isExcluded } from "../../../pipeline/plan/shot.ts";
import { skippedOrRefused } from "../../../pipeline/plan/shot-results.ts";
import type { Image } from "../../../pipeline/render/image.ts";
import { inFolder, render } from "../../../pipeline/render/render.ts";
import type { BatchResult } from "../../../pipeline/summary.ts";
import { summarize } from "../../../pipeline/summary.ts";
import { writeRendered } from "../../../pipeline/write/images.ts";
import { outputDir } from "../../../pipeline/write/output-files.ts";
import type { RunContext } from "../../../runtime/context.ts";
import { isUnavailableFont } from "../../../runtime/fonts/font-folder.ts";
import type { FailedPreview, PreviewResult, RenderedPreview, SkippedPreview } from "../../../schema/results/preview.ts";
import type { RenderResult, RenderRun } from "../render-run.ts";
import type { PlannedCase } from "./plan.ts";
import { folderOfCases, planCases } from "./plan.ts";
import { sheetOfCases } from "./sheet.ts";

const SHEET_FILE = "contact-sheet.png";

/** `render --edge-cases`: a result for each case, and a contact sheet of them all. */
export async function renderEdgeCases({
  project,
  build,
  batches,
  options,
  services,
}: RenderRun): Promise<RenderResult> {
  const folders: string[] = [];
  const results: BatchResult[] = [];
  for await (const batch of batches) {
    const previews: PreviewResult[] = batch.selected.filter(isExcluded).flatMap((it) => skippedOrRefused(it) ?? []);
    const { subjects, notes } = subjectsOf(batch);
    for (const subject of subjects) {
      const planned = await planCases(project.root, options, batch, subject);
      const tried = await tryCases(batch, planned.cases, services.context);
      const folder = join(outputDir(batch, "render"), folderOfCases(subject));
      removeEarlierImages(folder, tried);
      folders.push(folder);
      previews.push(...tried);
      notes.push(...planned.notes);
    }
    results.push({ batch, previews, notes });
  }

  const result = summarize(project, build, results);
  if (!result.error || options.composable !== undefined) {
    refuseWrongArguments(project.root, options, build, result.previews);
  }
  return { ...result, ...(await writeSheet(result.previews, folders, options.output)) };
}

/** Writes the contact sheet beside the cases of a single preview, or in the parent of the `folders` of several. */
async function writeSheet(
  cases: PreviewResult[],
  [first = "", ...others]: string[],
  copy: string | undefined,
): Promise<Pick<RenderResult, "contactSheet" | "output">> {
  const sheet = await sheetOfCases(cases);
  if (!sheet) return {};
  const contactSheet = join(first, others.length > 0 ? ".." : ".", SHEET_FILE);
  writeAtomically(contactSheet, sheet);
  if (copy === undefined) return { contactSheet };
  writeOutputFile(resolve(copy), sheet);
  return { contactSheet, output: resolve(copy) };
}

/** Picks one preview of each function, since the cases already vary what its other previews would. */
function subjectsOf({ selected }: Batch): { subjects: Shot[]; notes: string[] } {
  const included = selected.filter((shot) => !isExcluded(shot));
  const byFunction = groupBy(included, (shot) => JSON.stringify(shot.function.declaration));
  const subjects = [...byFunction.values()].flatMap((shots) => shots.slice(0, 1));
  const others = included.length - subjects.length;
  const note = `Each function's first preview was tried, and ${plural(others, "other")} not. --id chooses one.`;
  return { subjects, notes: others > 0 ? [note] : [] };
}

async function tryCases(batch: Batch, cases: PlannedCase[], context: RunContext): Promise<PreviewResult[]> {
  const ofCases = { ...batch, selected: cases.map(({ shot }) => shot) };
  const previews: PreviewResult[] = [];
  for await (const attempt of render(ofCases, inFolder(outputDir(batch, "render")), context, "semantics")) {
    const { position } = attempt;
    const { edgeCase } = cases[position] as PlannedCase;
    previews[position] = attempt.ok ? ofImage(attempt.image, edgeCase) : ofFailure(attempt.result, edgeCase, position);
  }
  return previews;
}

function ofImage(image: Image, edgeCase: PlannedCase["edgeCase"]): RenderedPreview {
  // With no semantics, every case would pass.
  if (!image.inspection) throw new Error(`The renderer sent no semantics for ${image.storedPath}.`);
  const clipped = clippedText(image.inspection.roots);
  const verdict = clipped.some(({ level }) => level === "error") ? "clipped" : "ok";
  // An empty list would say that all the accessibility rules passed.
  return { ...writeRendered(image), findings: unlessEmpty(clipped), edgeCase: { ...edgeCase, verdict } };
}

function ofFailure(
  result: SkippedPreview | FailedPreview,
  edgeCase: PlannedCase["edgeCase"],
  position: number,
): PreviewResult {
  if (result.status === "skipped") return result;
  const { error, image: _, ...preview } = result;
  if (isBeyondGenerator(error) || isUnavailableFont(error))
    return { ...result, edgeCase: { ...edgeCase, verdict: "rejected" } };
  // The first case has only the user's own values, so a rejected argument there counts as a failure.
  if (position === 0 || !isBadArgument(error)) return { ...result, edgeCase: { ...edgeCase, verdict: "crashed" } };
  const warnings = error.message.split("\n").slice(0, 1);
  return { ...preview, status: "skipped", warnings, edgeCase: { ...edgeCase, verdict: "rejected" } };
}

/** Deletes earlier images of cases that now crash or are gone, so that they are not mistaken for this run's. */
function removeEarlierImages(folder: string, results: PreviewResult[]): void {
  const current = new Set(results.map(({ image }) => image));
  const paths = (unlessUnreadable(() => readdirSync(folder)) ?? []).map((name) => join(folder, name));
  for (const path of paths.filter((it) => it.endsWith(".png") && !current.has(it))) rmSync(path, { force: true });
}
