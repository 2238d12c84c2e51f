import { checksFor } from "../features/a11y/findings.ts";
import { verifyPolicy } from "../features/a11y/policy.ts";
import { type Batch, batchesOf } from "../pipeline/batches.ts";
import { whenAskedForOrRecorded } from "../pipeline/common-previews.ts";
import { type Project, readProject } from "../pipeline/model/project.ts";
import { describeShot } from "../pipeline/plan/shot-results.ts";
import { Jobs } from "../pipeline/render/jobs.ts";
import type { Services } from "../pipeline/services.ts";
import { goldenPlaceOf } from "../pipeline/store/locations.ts";
import { type BatchResult, summarize } from "../pipeline/summary.ts";
import type { ComparisonOptions } from "../schema/options/accessibility.ts";
import type { SharedOptions } from "../schema/options/shared.ts";
import { finish, type Outcome } from "../schema/results/outcome.ts";
import type { PreviewsResult } from "../schema/results/results.ts";
import { inspectionFor } from "./verify/verify-batch.ts";

export interface PendingOptions extends SharedOptions, ComparisonOptions {}

export interface PendingResult extends PreviewsResult {
  /** How many previews the render cache can answer. `previews` has the others. */
  reusable: number;
}

/**
 * List the previews that verify would have to render, without rendering them.
 * @renders
 */
export default async function pending(options: PendingOptions, services: Services): Promise<Outcome<PendingResult>> {
  const project = await readProject(options);
  const build = await services.builds.exact(project);
  const results: BatchResult[] = [];
  let reusable = 0;
  for await (const batch of batchesOf(build, project, services, { takesCommonPreviews: whenAskedForOrRecorded })) {
    const previews: BatchResult["previews"] = [];
    for await (const found of jobsOfVerify(project, batch, options).lookUp()) {
      services.context.signal.throwIfAborted();
      if ("reason" in found) previews.push({ ...describeShot(found.job.shot), status: "listed" });
      else reusable++;
    }
    results.push({ batch, previews });
  }
  const summary = summarize(project, build, results);
  return finish({ ...summary, previews: summary.previews.filter(({ status }) => status === "listed"), reusable });
}

function jobsOfVerify(project: Project, batch: Batch, { accessibility }: ComparisonOptions): Jobs {
  const inspection = inspectionFor(verifyPolicy(checksFor(project, batch), accessibility));
  return new Jobs(batch, (shot) => goldenPlaceOf(project.root, batch, shot).golden, inspection);
}
