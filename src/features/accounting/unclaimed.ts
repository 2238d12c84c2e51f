import { basename } from "node:path";
import type { Batch } from "../../pipeline/batches.ts";
import type { Selection } from "../../pipeline/select/selection.ts";
import type { Orphan } from "../../pipeline/store/orphans.ts";
import { findMisplacedGoldens, findOrphanedGoldens } from "../../pipeline/store/orphans.ts";
import { MISPLACED, notCompiled } from "./causes.ts";
import type { Cause, Unchecked } from "./unchecked.ts";
import { uncheckedAmong } from "./unchecked.ts";
import { isOfUncompiledPreview } from "./uncompiled.ts";

/** The goldens in a target's folder that no compiled preview has. */
export interface Unclaimed {
  orphans: string[];
  orphansFail: boolean;
  unchecked: Unchecked[];
  notes: string[];
}

export function findUnclaimed(selection: Selection, batch: Batch): Unclaimed {
  const { module, target, settings } = batch;
  const isWorthLooking = selection.isUnfiltered || batch.uncompiled.length > 0;
  const found = isWorthLooking ? findOrphanedGoldens(batch, batch.all) : [];
  // A shard also reports orphans, so that the merged result fails on them as an unsharded run would.
  const reported = selection.isUnfiltered ? found : [];
  const orphans = reported.map(({ path }) => path).filter((path) => !isOfUncompiledPreview(batch, path));
  // The golden of an uncompiled preview counts as unchecked. As an orphan, it would let that preview pass.
  const uncompiled = found.map(({ path }) => path).filter((path) => isOfUncompiledPreview(batch, path));
  const unchecked = (paths: string[], cause: Cause): Unchecked[] => {
    const goldens = paths.map((path) => ({ path, name: basename(path), platform: target.platform }));
    return uncheckedAmong(goldens, { module: module.path, settings, selection }, cause);
  };
  return {
    orphans,
    orphansFail: orphans.length > 0 && settings.failOnOrphans === true,
    unchecked: [
      ...unchecked(uncompiled, notCompiled(target.platform)),
      ...unchecked(findMisplacedGoldens(batch, batch.all), MISPLACED),
    ],
    notes: notesOnUnstamped(reported),
  };
}

export function notesOnUnstamped(orphans: Orphan[]): string[] {
  const advice = "has no preview, but record keeps it: it lacks ComposeProof's stamp. Delete it if it is not needed.";
  return orphans.filter(({ stamped }) => !stamped).map(({ path }) => `${path} ${advice}`);
}
