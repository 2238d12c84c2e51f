import { readFileSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { withArguments } from "../../features/arguments/arguments.ts";
import { refuseWrongArguments } from "../../features/arguments/refusals.ts";
import { stepsOfFlags, withSteps } from "../../features/steps.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { writeOutputFile } from "../../lib/files.ts";
import { abridged } from "../../lib/lists.ts";
import { batchesOf } from "../../pipeline/batches.ts";
import type { Axes } from "../../pipeline/plan/axes.ts";
import { flagAxes, variesAnything } from "../../pipeline/plan/axes.ts";
import { isExcluded } from "../../pipeline/plan/shot.ts";
import { inFolder, render } from "../../pipeline/render/render.ts";
import type { Services } from "../../pipeline/services.ts";
import { findOrphans } from "../../pipeline/store/orphans.ts";
import type { BatchResult } from "../../pipeline/summary.ts";
import { summarize } from "../../pipeline/summary.ts";
import { writeRendered } from "../../pipeline/write/images.ts";
import { outputDir } from "../../pipeline/write/output-files.ts";
import { asLastRun } from "../../pipeline/write/outputs.ts";
import type { RenderOptions } from "../../schema/options/render.ts";
import type { Outcome } from "../../schema/results/outcome.ts";
import { finish } from "../../schema/results/outcome.ts";
import type { PreviewResult } from "../../schema/results/preview.ts";
import type { RenderResult, RenderRun } from "./render-run.ts";

const SHOWN_CANDIDATES = 5;

/**
 * Render previews to PNG files.
 * @alias show
 * @renders
 * @gradle
 */
export default function renderCommand(options: RenderOptions, services: Services): Promise<Outcome<RenderResult>> {
  return asLastRun(services.outputs, options, async (project) => {
    // A mistake in the flags should not have to wait for the build.
    const request = { axes: flagAxes(options), composable: options.composable };
    const steps = stepsOfFlags(options);
    const build = await services.builds.draft(project);
    const batches = withSteps(withArguments(batchesOf(build, project, services, request), options), steps);
    const run = { project, build, batches, options, services };
    if (options.edgeCases) return finish(await (await import("./edge-cases/edge-cases.ts")).renderEdgeCases(run));
    return finish(await renderPlain(run, request.axes));
  });
}

async function renderPlain(
  { project, build, batches, options, services }: RenderRun,
  axes: Axes,
): Promise<RenderResult> {
  const { output } = options;
  const plansEveryImage = project.selection.isComplete && !variesAnything(axes);
  const ids: string[] = [];
  const results: BatchResult[] = [];
  for await (const batch of batches) {
    ids.push(...batch.selected.filter((shot) => !isExcluded(shot)).map(({ id }) => id));
    if (output !== undefined && ids.length > 1) throw tooManyForOutput(ids);

    const folder = outputDir(batch, services.outputs.folderName("render"));
    const previews: PreviewResult[] = [];
    for await (const attempt of render(batch, inFolder(folder), services.context)) {
      previews[attempt.position] = attempt.ok ? writeRendered(attempt.image) : attempt.result;
    }
    results.push({ batch, previews });

    // Earlier images of previews that now fail or are gone are deleted, so that they are not mistaken for this run's.
    const failing = batch.selected.filter((_, position) => previews[position]?.status === "failed");
    const gone = plansEveryImage ? findOrphans(folder, batch.all).map(({ path }) => path) : [];
    for (const path of [...failing.map(inFolder(folder)), ...gone]) rmSync(path, { force: true });
  }

  const result = summarize(project, build, results);
  refuseWrongArguments(project.root, options, build, result.previews);
  return { ...result, output: output === undefined ? undefined : copyImage(result.previews, resolve(output)) };
}

function copyImage(previews: PreviewResult[], path: string): string | undefined {
  const image = previews.find(({ status }) => status === "rendered")?.image;
  if (image === undefined) return undefined;
  writeOutputFile(path, readFileSync(image));
  return path;
}

function tooManyForOutput(ids: string[]): RunError {
  const hint = `Choose one with --id, and --module if need be: ${abridged(ids, SHOWN_CANDIDATES)}`;
  return new RunError(ExitCode.usage, "--output takes one image, but several previews match.", hint);
}
