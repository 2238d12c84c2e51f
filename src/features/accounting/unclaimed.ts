import { basename } from "node:path";
import type { Batch } from "../../pipeline/batches.ts";
import type { Selection } from "../../pipeline/select/selection.ts";
import { goldenDir } from "../../pipeline/store/locations.ts";
import type { Orphan } from "../../pipeline/store/orphans.ts";
import { findOrphans } from "../../pipeline/store/orphans.ts";
import { notCompiled } from "./causes.ts";
import type { Unchecked } from "./unchecked.ts";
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
  const found = isWorthLooking ? findOrphans(goldenDir(module, target, settings), batch.all) : [];
  // A shard also reports orphans, so that the merged result fails on them as an unsharded run would.
  const reported = selection.isUnfiltered ? found : [];
  const orphans = reported.map(({ path }) => path).filter((path) => !isOfUncompiledPreview(batch, path));
  // The golden of an uncompiled preview counts as unchecked. As an orphan, it would let that preview pass.
  const uncompiled = found
    .filter(({ path }) => isOfUncompiledPreview(batch, path))
    .map(({ path }) => ({ path, name: basename(path), platform: target.platform }));
  return {
    orphans,
    orphansFail: orphans.length > 0 && settings.failOnOrphans === true,
    unchecked: uncheckedAmong(uncompiled, { module: module.path, settings, selection }, notCompiled(target.platform)),
    notes: notesOnUnstamped(reported),
  };
}

export function notesOnUnstamped(orphans: Orphan[]): string[] {
  const advice = "has no preview, but record keeps it: it lacks ComposeProof's stamp. Delete it if it is not needed.";
  return orphans.filter(({ stamped }) => !stamped).map(({ path }) => `${path} ${advice}`);
}
