// Which orphans a full `record` deletes. A golden is kept whenever it may be all that is left of a broken preview.

import { basename } from "node:path";
import { notesOnUnstamped } from "../../features/accounting/unclaimed.ts";
import { isOfUncompiledPreview } from "../../features/accounting/uncompiled.ts";
import { abridged } from "../../lib/lists.ts";
import type { Batch } from "../../pipeline/batches.ts";
import { isPreview } from "../../pipeline/discover/compiled.ts";
import { scanFiles } from "../../pipeline/discover/source-files.ts";
import type { Build } from "../../pipeline/model/build.ts";
import type { Project } from "../../pipeline/model/project.ts";
import { mayBeOfFunction } from "../../pipeline/plan/golden-names.ts";
import { fileHashIn } from "../../pipeline/plan/ids.ts";
import type { Shot } from "../../pipeline/plan/shot.ts";
import { findOrphanedGoldens, goldensOfLayout } from "../../pipeline/store/orphans.ts";
import { orphanCount } from "../../schema/results/counts.ts";
import type { PreviewResult } from "../../schema/results/preview.ts";
import { movedElsewhere } from "./moved-previews.ts";

const SHOWN_IDS = 3;

/** What recording one target has left behind. */
export interface Leftovers {
  /** The goldens that may be deleted, as far as this target knows. */
  orphans: string[];
  /** The previews that failed and have no golden under their present id. */
  failedWithoutGolden: string[];
  notes: string[];
}

export const NO_LEFTOVERS: Leftovers = { orphans: [], failedWithoutGolden: [], notes: [] };

/** `results` are those of `batch.selected`, in that order. */
export function leftoversOf(batch: Batch, results: PreviewResult[]): Leftovers {
  const failed = batch.selected.filter((_, index) => results[index]?.status === "failed");
  const names = goldensOfLayout(batch).map((path) => basename(path).normalize("NFC"));
  const hasGolden = ({ value, fileName }: Shot): boolean =>
    value.kind === "unknown"
      ? names.some((name) => fileHashIn(name) === fileHashIn(fileName))
      : names.includes(fileName);
  const failedWithoutGolden = failed.filter((shot) => !hasGolden(shot)).map(({ id }) => id);

  const found = findOrphanedGoldens(batch, batch.all);
  const notes = notesOnUnstamped(found);
  const stamped = found.filter((orphan) => orphan.stamped).map(({ path }) => path);
  if (stamped.length > 0 && hasLostItsPreviews(batch)) {
    const reason = `the ${batch.target.platform} classes have no previews, though the module's sources do`;
    const kept = `Kept ${orphanCount(stamped)}: ${reason}.`;
    return { orphans: [], failedWithoutGolden, notes: [...notes, kept] };
  }

  const isKept = (path: string): boolean =>
    isOfUncompiledPreview(batch, path) ||
    failed.some((shot) => mayBeOfFunction(basename(path), shot.function.declaration));
  return { orphans: stamped.filter((path) => !isKept(path)), failedWithoutGolden, notes };
}

/** Keeps the orphans of previews that may have moved to a module outside this run, until that one has recorded them. */
export function withoutMoved(project: Project, build: Build, batch: Batch, leftovers: Leftovers): Leftovers {
  const moved = movedElsewhere(project, build, leftovers.orphans);
  if (moved.length === 0) return leftovers;
  // A Gradle task must run again, although none of its own inputs will have changed.
  batch.renderers.cache.outsideInputs.add("the goldens of other modules");
  const note = `Kept ${orphanCount(moved)}: another module has a preview of that name with no golden yet.`;
  return {
    ...leftovers,
    orphans: leftovers.orphans.filter((path) => !moved.includes(path)),
    notes: [...leftovers.notes, `${note} Record again once it has one.`],
  };
}

/** An edit that breaks a preview can also rename it or move it to another module. Any orphan may then be its golden. */
export function planRemoval(leftovers: Leftovers[]): { removed: string[]; notes: string[] } {
  const orphans = leftovers.flatMap((it) => it.orphans);
  const failed = leftovers.flatMap((it) => it.failedWithoutGolden);
  if (orphans.length === 0 || failed.length === 0) return { removed: orphans, notes: [] };

  const kept = `Kept ${orphanCount(orphans)}`;
  const reason = `one may be the old golden of ${abridged(failed, SHOWN_IDS)}, which failed`;
  return { removed: [], notes: [`${kept}: ${reason}. Mend or exclude that, and record again.`] };
}

/** Whether the sources have previews but the classes have none, which suggests a broken build. */
function hasLostItsPreviews({ module, all }: Batch): boolean {
  if (all.length > 0) return false;
  return scanFiles(module.targets.flatMap(({ sources }) => sources)).some(isPreview);
}
