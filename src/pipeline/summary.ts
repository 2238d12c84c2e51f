import { join } from "node:path";
import { sha256 } from "../lib/hash.ts";
import { unlessEmpty } from "../lib/lists.ts";
import { capitalize, moduleName } from "../lib/text.ts";
import type { PreviewResult, ReportedPreview } from "../schema/results/preview.ts";
import { keyOf } from "../schema/results/previews.ts";
import type { PreviewsResult } from "../schema/results/results.ts";
import type { ModuleModel } from "../schema/wire/model.ts";
import type { Batch } from "./batches.ts";
import { modulesToScan } from "./batches.ts";
import type { SourceShot } from "./discover/source-previews.ts";
import { sourceShots } from "./discover/source-previews.ts";
import { tileShots } from "./discover/tile-previews.ts";
import type { Build } from "./model/build.ts";
import { NEWER_EDITION_NOTE, NEWEST_EDITION } from "./model/editions.ts";
import type { Project } from "./model/project.ts";
import { listedFromSource } from "./plan/source-plan.ts";
import { isMatchedAmong, noMatchOf, select } from "./select/select.ts";
import type { Selectable, Selection } from "./select/selection.ts";

/** A command's results for one batch. */
export interface BatchResult {
  batch: Batch;
  previews: PreviewResult[];
  /** Notes about the batch's module, in addition to the batch's own. */
  notes?: string[];
}

/** Joins the batches' results into that of the run. Its `error` is set if something that was asked for did not match. */
export function summarize(project: Project, build: Build, results: BatchResult[]): PreviewsResult {
  const { selection } = project;
  const modules = modulesToScan(build, selection);
  const matchedInBatches = results.flatMap(({ batch }) => batch.matched);
  const tiles = select(tileShots(project, modules), selection, matchedInBatches);
  const matched = [...matchedInBatches, ...tiles.matched];

  const resultsIn = (module: ModuleModel): BatchResult[] =>
    results.filter(({ batch }) => batch.module.path === module.path);
  const previews = modules.flatMap((module) => [
    ...tiles.selected.filter(({ info }) => info.module === module.path).map(listedFromSource),
    ...resultsIn(module).flatMap((result) => result.previews),
  ]);
  const notes = modules.flatMap((module) => notesOn(module, resultsIn(module)));
  const noMatch = noMatchOf(selection, matched);
  return {
    schema: 1,
    previews,
    notes: unlessEmpty([...new Set([...notes, ...results.flatMap(notesOnRun)])]),
    reuse: countReuse(previews),
    shard: selection.shard,
    shardedRun: selection.shard && hashOfChosen(selection, results),
    error: noMatch && !isLeftToOtherRuns(project, build, matched) ? noMatch : undefined,
  };
}

/** These are the same for every module, and are said once. */
function notesOnRun({ batch, previews }: BatchResult): string[] {
  const isOld = batch.edition < NEWEST_EDITION && previews.some(({ image }) => image !== undefined);
  return [...(isOld ? [NEWER_EDITION_NOTE] : []), ...batch.renderers.cache.store.problems];
}

export function countReuse(previews: ReportedPreview[]): PreviewsResult["reuse"] {
  const reused = previews.filter((preview) => preview.reused).length;
  const rendered = previews.filter((preview) => preview.renderedBecause !== undefined).length;
  return reused + rendered > 0 ? { rendered, reused } : undefined;
}

function notesOn(module: ModuleModel, results: BatchResult[]): string[] {
  const texts = [...module.notes, ...results.flatMap(({ batch, notes = [] }) => [...batch.notes, ...notes])];
  return texts.map((text) => `${capitalize(moduleName(module.path))}: ${text}`);
}

function hashOfChosen(selection: Selection, results: BatchResult[]): string {
  const chosen = results.flatMap(({ batch }) => batch.all.filter((shot) => selection.matches(shot)));
  return sha256(chosen.map(({ id, info }) => keyOf({ ...info, id })).join("\n"));
}

/** Whether the requested previews that these modules lack are in the sources of a module that has its own run. */
function isLeftToOtherRuns(project: Project, { modules, extent }: Build, matched: Selectable[]): boolean {
  if (extent.kind !== "split") return false;
  const { root, selection } = project;
  const compiled = new Set(modules.flatMap(({ targets }) => targets.flatMap(({ sources }) => sources)));
  const isOwn = ({ info: { module, file = "" } }: SourceShot): boolean =>
    modules.some(({ path }) => path === module) || compiled.has(join(root, file));
  const others = sourceShots(project).filter((shot) => !isOwn(shot));
  // With a filter, only modules whose task also runs count, since nothing checks the others.
  const checked = selection.isComplete ? others : others.filter(({ info }) => extent.peers.includes(info.module));
  return isMatchedAmong(checked, selection, matched);
}
