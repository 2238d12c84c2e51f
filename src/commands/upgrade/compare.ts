import { existsSync } from "node:fs";
import { type Batch, batchesOf } from "../../pipeline/batches.ts";
import { whenAskedForOrRecorded } from "../../pipeline/common-previews.ts";
import { NEWEST_EDITION } from "../../pipeline/model/editions.ts";
import type { Project } from "../../pipeline/model/project.ts";
import { isExcluded, type Shot } from "../../pipeline/plan/shot.ts";
import type { Services } from "../../pipeline/services.ts";
import { editionIn } from "../../pipeline/store/edition-marker.ts";
import { goldenDir, goldenPlaceOf } from "../../pipeline/store/locations.ts";
import type { PreviewResult } from "../../schema/results/preview.ts";
import { acceptCommand } from "../verify/accept-command.ts";
import { verifyBatch } from "../verify/verify-batch.ts";

export interface ComparedFolder {
  folder: string;
  /** Whether every golden matches under its own edition, and its preview renders under the newest. */
  isReady: boolean;
  /** The verdicts under the newest edition if it came to that, else those under the folder's own. */
  previews: PreviewResult[];
  /** The goldens of previews that have another id in the newest edition. */
  superseded: string[];
}

/** Verifies each folder of an older edition, and renders those that pass under the newest. It writes no golden. */
export async function compareEditions(project: Project, services: Services): Promise<ComparedFolder[]> {
  const build = await services.builds.exact(project);
  const request = { takesCommonPreviews: whenAskedForOrRecorded };
  const folderOf = ({ module, target, settings }: Batch): string => goldenDir(module, target, settings);

  const verify = (
    batch: Batch<"exact">,
    tolerance: number | undefined,
    added: Shot[] = [],
  ): Promise<PreviewResult[]> => {
    const placeOf = (shot: Shot) => goldenPlaceOf(project.root, batch, shot);
    // A preview with no golden has nothing to lose. One whose values are unknown may have goldens, and fails.
    const hasGolden = (shot: Shot): boolean => shot.value.kind === "unknown" || existsSync(placeOf(shot).golden);
    const selected = batch.selected.filter((shot) => hasGolden(shot) || added.includes(shot));
    const check = { project, options: { tolerance }, services, command: "upgrade" };
    const acceptOf = (shot: Shot): string => acceptCommand(project, build, batch, shot.id);
    return verifyBatch(check, { ...batch, selected }, { placeOf, acceptOf });
  };

  const folders = new Map<string, ComparedFolder>();
  const olderIds = new Map<string, Set<string>>();
  for await (const batch of batchesOf(build, project, services, request)) {
    const folder = folderOf(batch);
    if ((editionIn(folder) ?? NEWEST_EDITION) === NEWEST_EDITION) continue;
    const previews = await verify(batch, undefined);
    const isReady = previews.every(({ status }) => status === "matched" || status === "skipped");
    folders.set(folder, { folder, isReady, previews, superseded: [] });
    olderIds.set(folder, new Set(batch.all.filter((shot) => !isExcluded(shot)).map(({ id }) => id)));
  }
  if (![...folders.values()].some(({ isReady }) => isReady)) return [...folders.values()];

  for await (const batch of batchesOf(build, project, services, { ...request, editionOf: () => NEWEST_EDITION })) {
    const folder = folderOf(batch);
    const older = folders.get(folder);
    if (!older?.isReady) continue;
    const added = batch.selected.filter((shot) => !isExcluded(shot) && !olderIds.get(folder)?.has(shot.id));
    const previews = await verify(batch, 0, added);
    const ids = new Set(batch.all.map(({ id }) => id));
    const superseded = older.previews.flatMap((it) => (it.status === "matched" && !ids.has(it.id) ? it.golden : []));
    folders.set(folder, { folder, isReady: previews.every(({ status }) => status !== "failed"), previews, superseded });
  }
  return [...folders.values()];
}
