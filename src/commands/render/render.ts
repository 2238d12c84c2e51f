import { readFileSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { withArguments } from "../../features/arguments/arguments.ts";
import { refuseWrongArguments } from "../../features/arguments/refusals.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { writeOutputFile } from "../../lib/files.ts";
import { abridged } from "../../lib/lists.ts";
import { runPipeline } from "../../pipeline/batches.ts";
import { finish, type Outcome } from "../../pipeline/judge/outcome.ts";
import type { Project } from "../../pipeline/model/project.ts";
import { flagAxes, variesAnything } from "../../pipeline/plan/axes.ts";
import { renderAgainst } from "../../pipeline/render/render.ts";
import { findOrphans } from "../../pipeline/store/orphans.ts";
import { outputName } from "../../pipeline/write/editor-run.ts";
import { keepRendered } from "../../pipeline/write/images.ts";
import { outputDir } from "../../pipeline/write/output-files.ts";
import type { RunContext } from "../../runtime/context.ts";
import type { RenderOptions } from "../../schema/options/render.ts";

const SHOWN_CANDIDATES = 5;

export async function render(project: Project, options: RenderOptions, context: RunContext): Promise<Outcome> {
  const { output } = options;
  const matches: string[] = [];
  const plansEveryImage = project.selection.isComplete && !variesAnything(flagAxes(options));
  const { noMatch, ...rendered } = await runPipeline(project, context, async (planned) => {
    const batch = withArguments(planned, options);
    matches.push(...batch.selected.filter(({ exclusion }) => !exclusion).map(({ id }) => id));
    if (output !== undefined && matches.length > 1) throw tooManyForOutput(matches);

    const folder = outputDir(batch, outputName(options, "render"));
    const results = await renderAgainst(batch, folder, context, keepRendered);
    // The image of an earlier render must not pass for that of a preview which now fails or is gone.
    const failed = batch.selected.filter((_, index) => results[index]?.status === "failed");
    const gone = plansEveryImage ? findOrphans(folder, batch.all).map(({ path }) => path) : [];
    const stale = [...failed.map(({ fileName }) => join(folder, fileName)), ...gone];
    for (const path of stale) rmSync(path, { force: true });
    return results;
  });

  refuseWrongArguments(project, rendered.previews);
  const image = rendered.previews.find(({ status }) => status === "rendered")?.image;
  const copy = output !== undefined && image ? resolve(output) : undefined;
  if (image && copy) writeOutputFile(copy, readFileSync(image));
  return finish({ schema: 1, ...rendered, output: copy }, noMatch);
}

function tooManyForOutput(ids: string[]): RunError {
  const hint = `Choose one with --id, and --module if need be: ${abridged(ids, SHOWN_CANDIDATES)}`;
  return new RunError(ExitCode.usage, "--output takes one image, but several previews match.", hint);
}
