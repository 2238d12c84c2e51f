import { basename } from "node:path";
import type { Batch } from "../../pipeline/batches.ts";
import { comparedDir } from "../../pipeline/judge/judge.ts";
import type { Project } from "../../pipeline/model/project.ts";
import { findOrphans } from "../../pipeline/store/orphans.ts";
import { notCompiled } from "./causes.ts";
import { noteOrphans } from "./orphans.ts";
import { type Unchecked, uncheckedAmong } from "./unchecked.ts";
import { isOfUncompiledPreview } from "./uncompiled.ts";

/** The goldens in a target's folder that no compiled preview has. */
export interface Unclaimed {
  orphans: string[];
  orphansFail: boolean;
  unchecked: Unchecked[];
}

export function findUnclaimed(project: Project, batch: Batch): Unclaimed {
  const { selection, goldenRoot } = project;
  const { module, target, settings } = batch;
  const folder = comparedDir(project, batch);
  // A shard plans every preview too, and its merge must fail on the orphans that one run would.
  const found = selection.isUnfiltered ? noteOrphans(batch, folder).map(({ path }) => path) : [];
  // Against another revision, an orphan is only a preview that has been removed since.
  if (goldenRoot !== undefined) return { orphans: found, orphansFail: false, unchecked: [] };

  // As a mere orphan, such a golden would let its preview pass unchecked.
  const uncompiled = (batch.uncompiled.length > 0 ? findOrphans(folder, batch.all) : [])
    .filter(({ path }) => isOfUncompiledPreview(batch, path))
    .map(({ path }) => ({ path, name: basename(path), platform: target.platform }));
  const orphans = found.filter((path) => !isOfUncompiledPreview(batch, path));
  return {
    orphans,
    orphansFail: orphans.length > 0 && settings.failOnOrphans === true,
    unchecked: uncheckedAmong(uncompiled, { module: module.path, settings, selection }, notCompiled(target.platform)),
  };
}
