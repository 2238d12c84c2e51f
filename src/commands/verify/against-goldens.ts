import { accountForGoldens } from "../../features/accounting/account.ts";
import { failForUnchecked } from "../../features/accounting/unchecked.ts";
import type { Unclaimed } from "../../features/accounting/unclaimed.ts";
import { findUnclaimed } from "../../features/accounting/unclaimed.ts";
import { choosingFlags } from "../../features/report/excerpt.ts";
import { unlessEmpty } from "../../lib/lists.ts";
import { batchesOf } from "../../pipeline/batches.ts";
import { whenAskedForOrRecorded } from "../../pipeline/common-previews.ts";
import type { Build } from "../../pipeline/model/build.ts";
import { NoComposeError } from "../../pipeline/model/own-build.ts";
import { goldenPlaceOf } from "../../pipeline/store/locations.ts";
import type { BatchResult } from "../../pipeline/summary.ts";
import { summarize } from "../../pipeline/summary.ts";
import type { Outcome } from "../../schema/results/outcome.ts";
import { finish } from "../../schema/results/outcome.ts";
import type { VerifyResult } from "../../schema/results/results.ts";
import { acceptCommand } from "./accept-command.ts";
import { provenanceOf } from "./provenance.ts";
import type { VerifyRun } from "./verify-batch.ts";
import { verifyBatch } from "./verify-batch.ts";

/**
 * Compares with the committed goldens and never writes one. Each golden in scope ends with a verdict, as an orphan or
 * as excluded, or else the run fails for it.
 */
export async function verifyGoldens(check: VerifyRun): Promise<Outcome<VerifyResult>> {
  const { project, services } = check;
  const build = await buildToVerify(check);
  const accounting = await accountForGoldens(project, build);
  const results: BatchResult[] = [];
  const unclaimed: Unclaimed[] = [];
  for await (const batch of batchesOf(build, project, services, { takesCommonPreviews: whenAskedForOrRecorded })) {
    const ofBatch = findUnclaimed(project.selection, batch);
    const previews = await verifyBatch(check, batch, {
      placeOf: (shot) => goldenPlaceOf(project.root, batch, shot),
      acceptOf: (shot) => acceptCommand(project, build, batch, shot.id),
    });
    unclaimed.push(ofBatch);
    results.push({ batch, previews, notes: ofBatch.notes });
  }

  const summary = summarize(project, build, results);
  const orphans = unclaimed.flatMap((it) => it.orphans);
  const mayHaveRenames = orphans.length > 0 || summary.previews.some(({ status }) => status === "missing");
  const followed = mayHaveRenames
    ? (await import("./renames.ts")).withRenames(check, build, results, summary.previews)
    : { previews: summary.previews };
  const outcome = finish({
    ...summary,
    ...followed,
    notes: unlessEmpty([...(summary.notes ?? []), ...accounting.notes]),
    chosenBy: choosingFlags(project.options),
    orphans,
    orphansFail: unclaimed.some(({ orphansFail }) => orphansFail) || undefined,
    ...(await provenanceOf(check, build, followed)),
  });
  const unchecked = [...accounting.unchecked, ...unclaimed.flatMap((it) => it.unchecked)];
  return unchecked.length > 0 ? failForUnchecked(outcome.result, unchecked, project.root) : outcome;
}

/** If no module uses Compose any more but goldens remain, the run goes on, to report those as unchecked. */
async function buildToVerify({ project, services }: VerifyRun): Promise<Build<"exact">> {
  try {
    return await services.builds.exact(project);
  } catch (error) {
    if (!(error instanceof NoComposeError)) throw error;
    const { unchecked } = await accountForGoldens(project, error.build);
    if (unchecked.length === 0) throw error;
    return { ...error.build, accuracy: "exact" };
  }
}
