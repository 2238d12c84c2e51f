import { plural } from "../../lib/text.ts";
import type { Batch } from "../../pipeline/batches.ts";
import { isPreview } from "../../pipeline/discover/compiled.ts";
import { scanFiles } from "../../pipeline/discover/source-files.ts";
import { findOrphans, type Orphan } from "../../pipeline/store/orphans.ts";

/** A target's orphans, with a note on each that `record` keeps for want of a stamp. */
export function noteOrphans({ all, note }: Batch, folder: string): Orphan[] {
  const orphans = findOrphans(folder, all);
  for (const { path } of orphans.filter(({ stamped }) => !stamped)) {
    note(`${path} has no preview, but record keeps it: it lacks ComposeProof's stamp. Delete it if it is not needed.`);
  }
  return orphans;
}

/** The orphans that `record` may delete. */
export function removableOrphans(batch: Batch, folder: string): string[] {
  const stamped = noteOrphans(batch, folder).filter((orphan) => orphan.stamped);
  if (stamped.length > 0 && hasLostItsPreviews(batch)) {
    const reason = `the ${batch.target.platform} classes have no previews, though the module's sources do`;
    batch.note(`Kept ${plural(stamped.length, "golden")} with no preview: ${reason}.`);
    return [];
  }
  return stamped.map(({ path }) => path);
}

/** Such a target is more likely built wrongly than emptied. */
function hasLostItsPreviews({ module, all }: Batch): boolean {
  if (all.length > 0) return false;
  return scanFiles(module.targets.flatMap(({ sources }) => sources)).some(isPreview);
}
