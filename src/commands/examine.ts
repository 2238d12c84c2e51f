import { rmSync } from "node:fs";
import { join } from "node:path";
import { checkAccessibility } from "../features/a11y/findings.ts";
import { withPlacedFindings } from "../features/components/placed-findings.ts";
import { sourceIndexOf } from "../features/components/source-index.ts";
import { type OwnCall, ownCalls } from "../features/components/tree.ts";
import { stepsOfFlags, withSteps } from "../features/steps.ts";
import { batchesOf } from "../pipeline/batches.ts";
import { readProject } from "../pipeline/model/project.ts";
import { flagAxes } from "../pipeline/plan/axes.ts";
import { screenOf } from "../pipeline/plan/shot-details.ts";
import { inFolder, render } from "../pipeline/render/render.ts";
import type { Services } from "../pipeline/services.ts";
import { type BatchResult, summarize } from "../pipeline/summary.ts";
import { writeRendered } from "../pipeline/write/images.ts";
import { outputDir } from "../pipeline/write/output-files.ts";
import type { ScreenOptions } from "../schema/options/matrix.ts";
import type { SharedOptions } from "../schema/options/shared.ts";
import type { StepOptions } from "../schema/options/steps.ts";
import type { Layout, PlacedCall } from "../schema/results/layout.ts";
import { finish, type Outcome } from "../schema/results/outcome.ts";
import type { PreviewResult } from "../schema/results/preview.ts";
import { keyOf } from "../schema/results/previews.ts";
import type { PreviewsResult } from "../schema/results/results.ts";

export interface ExamineOptions extends SharedOptions, ScreenOptions, StepOptions {
  /** Check accessibility too. No finding fails the run. */
  accessibility?: boolean;
}

export interface ExamineResult extends PreviewsResult {
  /** One for each preview that was rendered. */
  layouts: Layout[];
}

/**
 * Render previews on any screen and after any steps, with all that an editor draws on them.
 * @apiOnly
 * @renders
 */
export default async function examine(options: ExamineOptions, services: Services): Promise<Outcome<ExamineResult>> {
  const project = await readProject(options);
  const request = { axes: flagAxes(options) };
  const steps = stepsOfFlags(options);
  const inspection = options.accessibility ? "everything" : "components";
  const build = await services.builds.draft(project);
  const results: BatchResult[] = [];
  const layouts: Layout[] = [];
  for await (const batch of withSteps(batchesOf(build, project, services, request), steps)) {
    const folder = outputDir(batch, services.outputs.folderName("examine"));
    // Each click and each typed letter would otherwise leave an image.
    rmSync(join(folder, "steps"), { recursive: true, force: true });
    const sources = sourceIndexOf(project, batch);
    const previews: PreviewResult[] = [];
    for await (const attempt of render(batch, inFolder(folder), services.context, inspection)) {
      if (!attempt.ok) {
        previews[attempt.position] = attempt.result;
        continue;
      }
      const { image } = attempt;
      const checked = options.accessibility ? await checkAccessibility(batch, image, { annotate: false }, "") : {};
      const preview = { ...writeRendered(image), ...checked, semantics: image.inspection?.roots };
      const calls = ownCalls(image.inspection?.calls ?? [], sources);
      previews[attempt.position] = withPlacedFindings(preview, calls);
      layouts.push({ key: keyOf(image.preview), dpi: screenOf(image.shot).dpi, calls: flattened(calls) });
    }
    results.push({ batch, previews });
  }
  return finish({ ...summarize(project, build, results), layouts });
}

function flattened(calls: OwnCall[]): PlacedCall[] {
  return calls.flatMap(({ name, file, line, bounds, window, children }) => [
    { name, file, line, bounds, window },
    ...flattened(children),
  ]);
}
