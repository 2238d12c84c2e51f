import { join } from "node:path";
import { checkAccessibility, checksFor } from "../features/a11y/findings.ts";
import type { Policy } from "../features/a11y/policy.ts";
import { commandPolicy } from "../features/a11y/policy.ts";
import { withPlacedFindings } from "../features/components/placed-findings.ts";
import { sourceIndexOf } from "../features/components/source-index.ts";
import { ownCalls } from "../features/components/tree.ts";
import { writeIfChanged } from "../lib/files.ts";
import { commandDir } from "../lib/output-folders.ts";
import type { Batch } from "../pipeline/batches.ts";
import { batchesOf } from "../pipeline/batches.ts";
import type { Image } from "../pipeline/render/image.ts";
import { inFolder, render } from "../pipeline/render/render.ts";
import type { Services } from "../pipeline/services.ts";
import type { BatchResult } from "../pipeline/summary.ts";
import { summarize } from "../pipeline/summary.ts";
import { writeRendered } from "../pipeline/write/images.ts";
import { outputPaths, removeEarlierOutput } from "../pipeline/write/output-files.ts";
import { asLastRun } from "../pipeline/write/outputs.ts";
import type { FailOn } from "../schema/options/accessibility.ts";
import type { SharedOptions } from "../schema/options/shared.ts";
import type { ShowsOptions } from "../schema/options/shows.ts";
import type { Outcome } from "../schema/results/outcome.ts";
import { finish } from "../schema/results/outcome.ts";
import type { PreviewResult, RenderedPreview } from "../schema/results/preview.ts";
import type { PreviewsResult } from "../schema/results/results.ts";

export interface A11yOptions extends SharedOptions, ShowsOptions {
  /** The lowest level of finding that fails the run. Default: as the accessibilityChecks setting says, else none. */
  failOn?: FailOn;
}

/**
 * Render previews and check them for accessibility faults.
 * @renders
 */
export default function a11y(options: A11yOptions, services: Services): Promise<Outcome<PreviewsResult>> {
  const { builds, outputs, context } = services;
  const command = outputs.folderName("a11y");
  return asLastRun(outputs, options, async (project) => {
    const build = await builds.exact(project);
    const results: BatchResult[] = [];
    for await (const batch of batchesOf(build, project, services)) {
      const policy = commandPolicy(checksFor(project, batch), options.failOn);
      removeEarlierOutput(project, batch, command);
      // These images are kept apart from the annotated ones, since the next run is compared with them.
      const earlierImages = inFolder(join(commandDir(batch.module.buildDir, command), "images", batch.target.folder));
      const sources = sourceIndexOf(project, batch);
      const checked = async (image: Image): Promise<PreviewResult> =>
        withPlacedFindings(
          await check(batch, image, policy, command),
          ownCalls(image.inspection?.calls ?? [], sources),
        );
      const previews: PreviewResult[] = [];
      for await (const attempt of render(batch, earlierImages, context, "everything")) {
        previews[attempt.position] = attempt.ok ? await checked(attempt.image) : attempt.result;
      }
      results.push({ batch, previews });
    }
    return finish(summarize(project, build, results));
  });
}

async function check(batch: Batch, image: Image, policy: Policy, command: string): Promise<RenderedPreview> {
  const { annotated } = outputPaths(batch, command, image.shot);
  const fields = await checkAccessibility(batch, image, policy, annotated);
  // A label can come or go with no change to a pixel.
  const findingsChanged = writeIfChanged(`${image.storedPath}.json`, JSON.stringify(fields.findings));
  const rendered = writeRendered(image);
  return { ...rendered, changed: findingsChanged || rendered.changed, ...fields };
}
