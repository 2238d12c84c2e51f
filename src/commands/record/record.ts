import { dirname } from "node:path";
import { removeAbandonedFiles } from "../../lib/files.ts";
import { unlessEmpty } from "../../lib/lists.ts";
import type { Batch } from "../../pipeline/batches.ts";
import { batchesOf } from "../../pipeline/batches.ts";
import { whenAskedForOrRecorded } from "../../pipeline/common-previews.ts";
import { allowanceOf, allowsNothing, EXACT } from "../../pipeline/judge/allowance.ts";
import { judge } from "../../pipeline/judge/judge.ts";
import type { Project } from "../../pipeline/model/project.ts";
import type { Image } from "../../pipeline/render/image.ts";
import { render } from "../../pipeline/render/render.ts";
import type { Services } from "../../pipeline/services.ts";
import { markEdition } from "../../pipeline/store/edition-marker.ts";
import { removeGolden } from "../../pipeline/store/golden-files.ts";
import { goldenDir, goldenPath, goldenPlaceOf } from "../../pipeline/store/locations.ts";
import type { BatchResult } from "../../pipeline/summary.ts";
import { summarize } from "../../pipeline/summary.ts";
import { writeImage, writeRecorded } from "../../pipeline/write/images.ts";
import { outputPaths, removeEarlierOutput } from "../../pipeline/write/output-files.ts";
import { asLastRun } from "../../pipeline/write/outputs.ts";
import type { SharedOptions } from "../../schema/options/shared.ts";
import type { ShowsOptions } from "../../schema/options/shows.ts";
import type { Outcome } from "../../schema/results/outcome.ts";
import { finish } from "../../schema/results/outcome.ts";
import type { PreviewResult } from "../../schema/results/preview.ts";
import type { PreviewsResult } from "../../schema/results/results.ts";
import type { Leftovers } from "./removal.ts";
import { leftoversOf, NO_LEFTOVERS, planRemoval, withoutMoved } from "./removal.ts";
import { renderTwice } from "./stability.ts";

const COMMAND = "record";

export interface RecordOptions extends SharedOptions, ShowsOptions {
  /**
   * Render every preview twice, in different JVMs, and fail those whose two images differ.
   * @gradle
   */
  checkStable?: boolean;
}

export interface RecordResult extends PreviewsResult {
  /** The goldens that were removed, since no preview has them. */
  orphans: string[];
}

/**
 * Render previews and save them as goldens.
 * @renders
 * @gradle
 * @goldens write
 */
export default function record(options: RecordOptions, services: Services): Promise<Outcome<RecordResult>> {
  const renderBatch = options.checkStable ? renderTwice : render;
  const { outputs } = services;
  const isPart = Boolean(options.id ?? options.filter ?? options.group);
  return asLastRun(isPart ? { ...outputs, saveRun: outputs.savePart } : outputs, options, async (project) => {
    const build = await services.builds.exact(project);
    const results: BatchResult[] = [];
    const leftovers: Leftovers[] = [];
    for await (const batch of batchesOf(build, project, services, { takesCommonPreviews: whenAskedForOrRecorded })) {
      const folder = goldenDir(batch.module, batch.target, batch.settings);
      const ofPackages = batch.selected.map((shot) => dirname(goldenPath(batch, shot)));
      for (const path of new Set([folder, ...ofPackages])) removeAbandonedFiles(path);
      removeEarlierOutput(project, batch, COMMAND);
      const previews: PreviewResult[] = [];
      let isMarked = false;
      for await (const attempt of renderBatch(batch, (shot) => goldenPath(batch, shot), services.context)) {
        if (attempt.ok && !isMarked) markEdition(folder, batch.edition);
        isMarked ||= attempt.ok;
        previews[attempt.position] = attempt.ok ? recordImage(project, batch, attempt.image) : attempt.result;
      }

      // Only a run of all previews can tell which goldens are orphans.
      const found = project.selection.isComplete ? leftoversOf(batch, previews) : NO_LEFTOVERS;
      const left = withoutMoved(project, build, batch, found);
      leftovers.push(left);
      results.push({ batch, previews, notes: left.notes });
    }

    const result = summarize(project, build, results);
    // A project in which no preview is found at all is more likely broken than emptied.
    const { removed, notes } = planRemoval(result.error ? [] : leftovers);
    for (const orphan of removed) removeGolden(orphan);
    return finish({ ...result, notes: unlessEmpty([...(result.notes ?? []), ...notes]), orphans: removed });
  });
}

/** A golden that still matches is left alone, byte for byte. */
function recordImage({ root, selection }: Project, batch: Batch, image: Image<"exact">): PreviewResult {
  const place = goldenPlaceOf(root, batch, image.shot);
  // Asking for a preview by its id is the way to replace a golden that is within tolerance.
  const allowance = selection.isById ? EXACT : allowanceOf(batch.settings, batch.module.path, image.shot);
  // With no allowance, different hashes decide it, and the golden need not be decoded.
  if (image.fresh && allowsNothing(allowance, image.stored)) return writeRecorded(image, place);

  const verdict = judge(image, allowance);
  if (verdict.status !== "matched") return writeRecorded(image, place);
  return { ...writeImage(image, outputPaths(batch, COMMAND, image.shot).image), ...place, ...verdict };
}
