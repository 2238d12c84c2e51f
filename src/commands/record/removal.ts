// Which orphans a full `record` deletes. A golden is kept whenever it may be all that is left of a broken preview.
import { basename } from "node:path";
import { removableOrphans } from "../../features/accounting/orphans.ts";
import { isOfUncompiledPreview } from "../../features/accounting/uncompiled.ts";
import { abridged } from "../../lib/lists.ts";
import { plural } from "../../lib/text.ts";
import type { Batch } from "../../pipeline/batches.ts";
import { mayBeOfFunction } from "../../pipeline/plan/golden-names.ts";
import { fileHashIn } from "../../pipeline/plan/ids.ts";
import { type PlannedPreview, standsForValues } from "../../pipeline/plan/plan.ts";
import { goldenNamesIn } from "../../pipeline/store/golden-files.ts";
import type { PreviewResult } from "../../schema/results/results.ts";

const SHOWN_IDS = 3;

/** What recording one target has left behind. */
export interface Leftovers {
  orphans: string[];
  /** The previews that failed and have no golden under their present id. */
  failedWithoutGolden: string[];
}

/** `results` are those of `batch.selected`, in that order. */
export function leftoversOf(batch: Batch, folder: string, results: PreviewResult[]): Leftovers {
  const failed = batch.selected.filter((_, index) => results[index]?.status === "failed");
  const isKept = (path: string): boolean =>
    isOfUncompiledPreview(batch, path) ||
    failed.some(({ declaration }) => mayBeOfFunction(basename(path), declaration));
  const names = goldenNamesIn(folder).map((name) => name.normalize("NFC"));
  const hasGolden = (preview: PlannedPreview): boolean =>
    standsForValues(preview)
      ? names.some((name) => fileHashIn(name) === fileHashIn(preview.fileName))
      : names.includes(preview.fileName);
  return {
    orphans: removableOrphans(batch, folder).filter((path) => !isKept(path)),
    failedWithoutGolden: failed.filter((preview) => !hasGolden(preview)).map(({ id }) => id),
  };
}

/** An edit that breaks a preview can also rename it or move it to another module. Any orphan may then be its golden. */
export function planRemoval(leftovers: Leftovers[]): { removed: string[]; notes: string[] } {
  const orphans = leftovers.flatMap((it) => it.orphans);
  const failed = leftovers.flatMap((it) => it.failedWithoutGolden);
  if (orphans.length === 0 || failed.length === 0) return { removed: orphans, notes: [] };
  const kept = `Kept ${plural(orphans.length, "golden")} with no preview`;
  const reason = `one may be the old golden of ${abridged(failed, SHOWN_IDS)}, which failed`;
  return { removed: [], notes: [`${kept}: ${reason}. Mend or exclude that, and record again.`] };
}
