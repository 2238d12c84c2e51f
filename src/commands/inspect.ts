import { sourceIndexOf } from "../features/components/source-index.ts";
import { readPixel } from "../features/components/tree.ts";
import { withComponents } from "../features/components/with-components.ts";
import { stepsOfFlags, withSteps } from "../features/steps.ts";
import { batchesOf } from "../pipeline/batches.ts";
import { readProject } from "../pipeline/model/project.ts";
import type { Image } from "../pipeline/render/image.ts";
import { inFolder, render } from "../pipeline/render/render.ts";
import type { Services } from "../pipeline/services.ts";
import type { BatchResult } from "../pipeline/summary.ts";
import { summarize } from "../pipeline/summary.ts";
import { writeRendered } from "../pipeline/write/images.ts";
import { outputDir } from "../pipeline/write/output-files.ts";
import type { SharedOptions } from "../schema/options/shared.ts";
import type { ShowsOptions } from "../schema/options/shows.ts";
import type { StepOptions } from "../schema/options/steps.ts";
import type { Outcome } from "../schema/results/outcome.ts";
import { finish } from "../schema/results/outcome.ts";
import type { PreviewResult, RenderedPreview } from "../schema/results/preview.ts";
import type { PreviewsResult } from "../schema/results/results.ts";

export interface InspectOptions extends SharedOptions, ShowsOptions, StepOptions {
  /** Print the composables, each with its file and line, in place of the semantics. */
  components?: boolean;
  /**
   * Print only the composables that lead to this pixel of the image.
   * @value X,Y
   */
  at?: string;
}

/**
 * Render previews and print their semantics trees.
 * @renders
 */
export default async function inspect(options: InspectOptions, services: Services): Promise<Outcome<PreviewsResult>> {
  const project = await readProject(options);
  const steps = stepsOfFlags(options);
  const pixel = options.at === undefined ? undefined : readPixel(options.at);
  const inspection = options.components || pixel ? "components" : "semantics";
  const build = await services.builds.draft(project);
  const results: BatchResult[] = [];
  for await (const batch of withSteps(batchesOf(build, project, services), steps)) {
    // `inspect` has its own folder, so that it does not affect what `render` reports as changed.
    const earlierImages = inFolder(outputDir(batch, "inspect"));
    const sources = inspection === "components" && sourceIndexOf(project, batch);
    const describe = (image: Image): RenderedPreview =>
      sources ? withComponents(withSemantics(image), image.inspection?.calls, sources, pixel) : withSemantics(image);
    const previews: PreviewResult[] = [];
    for await (const attempt of render(batch, earlierImages, services.context, inspection)) {
      previews[attempt.position] = attempt.ok ? describe(attempt.image) : attempt.result;
    }
    results.push({ batch, previews });
  }
  return finish(summarize(project, build, results));
}

function withSemantics(image: Image): RenderedPreview {
  return { ...writeRendered(image), semantics: image.inspection?.roots };
}
