import { join } from "node:path";
import type { RunError } from "../lib/errors.ts";
import { sha256 } from "../lib/hash.ts";
import { unlessEmpty } from "../lib/lists.ts";
import { capitalize, moduleName } from "../lib/text.ts";
import type { RunContext } from "../runtime/context.ts";
import { keyOf } from "../schema/results/previews.ts";
import type { PreviewResult, RunResult } from "../schema/results/results.ts";
import type { ModuleModel } from "../schema/wire/model.ts";
import { type Discovery, discover } from "./discover/discover.ts";
import { namesFile } from "./discover/id-sources.ts";
import { expandProviders } from "./discover/providers.ts";
import { sourcePreviews } from "./discover/source-previews.ts";
import { tilePreviews } from "./discover/tile-previews.ts";
import { excuseMissingWrapper } from "./discover/wrapper.ts";
import { loadModules } from "./model/load-modules.ts";
import { type Project, settingsFor } from "./model/project.ts";
import { type OpenTarget, withTarget } from "./model/targets.ts";
import { flagAxes } from "./plan/axes.ts";
import { withFlags } from "./plan/matrix.ts";
import type { PlannedPreview } from "./plan/plan.ts";
import { type CommonPreviewRule, whenAskedFor } from "./select/common-previews.ts";

/** A target's previews, ready to render. */
export interface Batch extends OpenTarget, Omit<Discovery, "planned"> {
  /** Every preview of the target, taken or not. */
  all: PlannedPreview[];
  selected: PlannedPreview[];
  /** The run is of the whole project, and that has only its root module. */
  isOnlyModule: boolean;
}

export interface PipelineResult extends Pick<RunResult, "previews" | "notes" | "shard" | "shardedRun"> {
  noMatch?: RunError;
}

type Process = (batch: Batch) => Promise<PreviewResult[]>;

/** Builds, discovers and plans, then hands each target's previews to `process`. */
export async function runPipeline(project: Project, context: RunContext, process: Process): Promise<PipelineResult> {
  return processModules(project, await loadModules(project, context), whenAskedFor, context, process);
}

/** The part of `runPipeline` after the build. One target's JVMs live at a time. */
export async function processModules(
  project: Project,
  built: ModuleModel[],
  takesCommonPreviews: CommonPreviewRule,
  context: RunContext,
  process: Process,
): Promise<PipelineResult> {
  const previews: PreviewResult[] = [];
  const notes = new Set<string>();
  const chosen: string[] = [];
  const { selection, options } = project;
  const modules = thatMayHave(options.id ?? [], built);
  const isOnlyModule = selection.modules.length === 0 && built.every(({ path }) => path === ":");
  for (const module of modules) {
    const name = moduleName(module.path);
    const note = (text: string): void => void notes.add(`${capitalize(name)}: ${text}`);
    for (const text of module.notes) note(text);
    const settings = await settingsFor(project, module);
    if (!module.usesCompose) previews.push(...tilePreviews(project, module));
    const onEarlierTarget = new Set<string>();

    for (const target of module.targets) {
      context.progress({ label: `Finding previews in ${name}` });
      await withTarget(project, { module, target, settings, note }, context, async (open) => {
        const batch = await planBatch(project, open, onEarlierTarget, takesCommonPreviews);
        chosen.push(...batch.all.filter((it) => selection.matches(it)).map(({ id, info }) => keyOf({ ...info, id })));
        previews.push(...(await process({ ...batch, isOnlyModule })));
      });
    }
  }

  const noMatch = selection.noMatchError();
  const excused = noMatch && options.everyModule && matchesElsewhere(project, modules);
  return {
    previews,
    notes: unlessEmpty([...notes]),
    shard: selection.shard,
    shardedRun: selection.shard && sha256(chosen.join("\n")),
    noMatch: excused ? undefined : noMatch,
  };
}

/** The other modules need not even be scanned. */
function thatMayHave(ids: string[], modules: ModuleModel[]): ModuleModel[] {
  const isNamed = (path: string): boolean => ids.some((id) => namesFile(id, path));
  const named = modules.filter(({ targets }) => targets.some(({ sources }) => sources.some(isNamed)));
  // A module without Compose has no sources in its model, and may still have tiles.
  return named.length > 0 ? modules.filter((module) => named.includes(module) || !module.usesCompose) : modules;
}

/** The rule decides about the previews that are `onEarlierTarget` of the module. This target's are added to those. */
async function planBatch(
  project: Project,
  open: OpenTarget,
  onEarlierTarget: Set<string>,
  takesCommonPreviews: CommonPreviewRule,
): Promise<Omit<Batch, "isOnlyModule">> {
  const { root, selection, options } = project;
  const { module, settings, note } = open;
  const { planned, ...found } = await discover(project, open);
  const common = planned.filter((preview) => onEarlierTarget.has(placeOf(preview)));
  const own = planned.filter((preview) => !onEarlierTarget.has(placeOf(preview)));
  const takesAll = common.length === 0 || takesCommonPreviews(open, { common, own });
  const [taken, others] = takesAll ? [planned, []] : [own, common];
  for (const preview of planned) onEarlierTarget.add(placeOf(preview));

  if (settings.wrapper && !found.wrapper && taken.some(({ exclusion }) => !exclusion)) {
    note(excuseMissingWrapper(root, module, settings.wrapper));
  }
  const expanded = withFlags(await expandProviders(selection, open, taken), flagAxes(options));
  return { ...open, ...found, all: [...expanded, ...others], selected: selection.take(expanded) };
}

/** The same for a common preview on both platforms, and different for two `actual`s. */
function placeOf({ baseId, info }: PlannedPreview): string {
  return `${info.file}:${baseId}`;
}

/** Whether what these modules lack is in another one's sources. Their own sources never excuse them. */
function matchesElsewhere(project: Project, modules: ModuleModel[]): boolean {
  const compiled = new Set(modules.flatMap(({ targets }) => targets.flatMap(({ sources }) => sources)));
  const isOwn = ({ module, file = "" }: PreviewResult): boolean =>
    modules.some(({ path }) => path === module) || compiled.has(join(project.root, file));
  const others = sourcePreviews(project).filter(({ result }) => !isOwn(result));
  // What a filter asks for must be in a module whose task runs too, or nothing would have checked it.
  const { peer: peers = [] } = project.options;
  const checked = project.selection.isComplete ? others : others.filter(({ result }) => peers.includes(result.module));
  return project.selection.isSatisfiedBy(checked);
}
