import { readdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { clippedText } from "../../../features/a11y/rules/clipped-text.ts";
import { withArguments } from "../../../features/arguments/arguments.ts";
import { isBadArgument, refuseWrongArguments } from "../../../features/arguments/refusals.ts";
import { unlessUnreadable, writeAtomically, writeOutputFile } from "../../../lib/files.ts";
import { unlessEmpty } from "../../../lib/lists.ts";
import { plural } from "../../../lib/text.ts";
import { type Batch, runPipeline } from "../../../pipeline/batches.ts";
import { finish, type Outcome } from "../../../pipeline/judge/outcome.ts";
import { unrenderedResult, type Verdict } from "../../../pipeline/judge/results.ts";
import type { Project } from "../../../pipeline/model/project.ts";
import type { PlannedPreview } from "../../../pipeline/plan/plan.ts";
import { type Comparison, renderAgainst } from "../../../pipeline/render/render.ts";
import { keepRendered } from "../../../pipeline/write/images.ts";
import { outputDir } from "../../../pipeline/write/output-files.ts";
import { remembered } from "../../../pipeline/write/remembered.ts";
import type { RunContext } from "../../../runtime/context.ts";
import type { RenderOptions } from "../../../schema/options/render.ts";
import type { PreviewResult, RunResult } from "../../../schema/results/results.ts";
import { folderOfCases, type PlannedCase, planCases } from "./plan.ts";
import { sheetOfCases } from "./sheet.ts";

const SHEET_FILE = "contact-sheet.png";

/** `render --edge-cases`: a result for each case, and a contact sheet of them all. */
export function edgeCases(options: RenderOptions, context: RunContext): Promise<Outcome> {
  return remembered(options, async (project) => {
    const folders: string[] = [];
    const { noMatch, ...tried } = await runPipeline(project, context, async (planned) => {
      const batch = withArguments(planned, options);
      const results = batch.selected.filter(({ exclusion }) => exclusion).flatMap((it) => unrenderedResult(it) ?? []);
      for (const subject of subjectsOf(batch)) {
        const folder = join(outputDir(batch, "render"), folderOfCases(subject));
        const cases = await tryCases(project, batch, subject, context);
        removeEarlierImages(folder, cases);
        folders.push(folder);
        results.push(...cases);
      }
      return results;
    });
    if (!noMatch || options.composable !== undefined) refuseWrongArguments(project, tried.previews);

    const sheets = await writeSheet(tried.previews, folders, options.output);
    return finish({ schema: 1, ...tried, ...sheets }, noMatch);
  });
}

/** Beside the cases of a single preview, or above the `folders` of several. */
async function writeSheet(
  cases: PreviewResult[],
  [first = "", ...others]: string[],
  copy: string | undefined,
): Promise<Pick<RunResult, "contactSheet" | "output">> {
  const sheet = await sheetOfCases(cases);
  if (!sheet) return {};
  const contactSheet = join(first, others.length > 0 ? ".." : ".", SHEET_FILE);
  writeAtomically(contactSheet, sheet);
  if (copy === undefined) return { contactSheet };
  writeOutputFile(resolve(copy), sheet);
  return { contactSheet, output: resolve(copy) };
}

/** One preview of each function, since the cases vary what its others would. */
function subjectsOf({ selected, note }: Batch): PlannedPreview[] {
  const included = selected.filter(({ exclusion }) => !exclusion);
  const functions = included.map(({ declaration }) => JSON.stringify(declaration));
  const subjects = included.filter((_, index) => functions.indexOf(functions[index] ?? "") === index);
  const others = included.length - subjects.length;
  if (others > 0) {
    note(`Each function's first preview was tried, and ${plural(others, "other")} not. --id chooses one.`);
  }
  return subjects;
}

async function tryCases(
  project: Project,
  batch: Batch,
  subject: PlannedPreview,
  context: RunContext,
): Promise<PreviewResult[]> {
  const cases = await planCases(project, batch, subject);
  const selected = cases.map(({ preview }) => preview);
  const results = await renderAgainst({ ...batch, selected }, outputDir(batch, "render"), context, keep, {
    onlyIfNew: false,
  });
  return results.map((result, index) => judged(result, cases[index] as PlannedCase, index === 0));
}

function keep(comparison: Comparison): Verdict {
  const { storedPath, inspection } = comparison;
  // With no semantics, every case would pass.
  if (!inspection) throw new Error(`The renderer sent no semantics for ${storedPath}.`);
  const clipped = clippedText(inspection.roots);
  // An empty list would say that all the accessibility rules passed.
  const findings = unlessEmpty(clipped);
  return { ...keepRendered(comparison), findings };
}

/** The first case has only the user's own values, so a refusal of those is the user's to mend. */
function judged(result: PreviewResult, { edgeCase }: PlannedCase, isFirst: boolean): PreviewResult {
  const { error, findings = [] } = result;
  if (error && isBadArgument(error) && !isFirst) {
    const warnings = error.message.split("\n").slice(0, 1);
    return { ...result, status: "skipped", error: undefined, warnings, edgeCase: { ...edgeCase, verdict: "rejected" } };
  }
  if (error) return { ...result, edgeCase: { ...edgeCase, verdict: "crashed" } };
  // An ellipsis is only a warning: it is how a layout is meant to meet a long text.
  const isClipped = findings.some(({ level }) => level === "error");
  return { ...result, edgeCase: { ...edgeCase, verdict: isClipped ? "clipped" : "ok" } };
}

/** The image of an earlier run must not pass for that of a case which now crashes or is gone. */
function removeEarlierImages(folder: string, results: PreviewResult[]): void {
  const current = new Set(results.map(({ image }) => image));
  const paths = (unlessUnreadable(() => readdirSync(folder)) ?? []).map((name) => join(folder, name));
  for (const path of paths.filter((it) => it.endsWith(".png") && !current.has(it))) rmSync(path, { force: true });
}
