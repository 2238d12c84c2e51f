// The stages between the build and rendering: discover, plan and select, for one target after another.

import { moduleName } from "../lib/text.ts";
import type { TargetRenderers } from "../runtime/workers/target-renderers.ts";
import type { ModuleModel } from "../schema/wire/model.ts";
import type { CommonPreviewRule } from "./common-previews.ts";
import { splitCommon, whenAskedFor } from "./common-previews.ts";
import type { DiscoveredFunction } from "./discover/compiled.ts";
import type { Discovery } from "./discover/discover.ts";
import { discover } from "./discover/discover.ts";
import { namesFile } from "./discover/id-sources.ts";
import { expandProviders } from "./discover/providers.ts";
import { missingSetUpNote } from "./discover/set-up.ts";
import { missingWrapperNote } from "./discover/wrapper.ts";
import type { Accuracy, Build } from "./model/build.ts";
import type { Edition } from "./model/editions.ts";
import { settingsFor } from "./model/module-settings.ts";
import type { Project } from "./model/project.ts";
import type { Target } from "./model/target.ts";
import { cacheUseOf, requireRenderable, setupOf } from "./model/target.ts";
import type { Axes } from "./plan/axes.ts";
import { withMatrixFlags } from "./plan/matrix.ts";
import { plan, planRules } from "./plan/plan.ts";
import type { Shot } from "./plan/shot.ts";
import { isExcluded } from "./plan/shot.ts";
import { withinTarget } from "./plan/target-limits.ts";
import { select } from "./select/select.ts";
import type { Selection } from "./select/selection.ts";
import type { Services } from "./services.ts";
import { editionsOfProject } from "./store/edition-marker.ts";
import { goldenDir } from "./store/locations.ts";

/** The shots of one target, with the JVMs that render them. */
export interface Batch<Kind extends Accuracy = Accuracy> extends Target, Omit<Discovery, "functions"> {
  /** Whether Gradle compiled the classes. It has nothing to do with tolerance. */
  accuracy: Kind;
  edition: Edition;
  /** The target's renderers, which are released when the next batch is requested. */
  renderers: TargetRenderers;
  /** Every shot of the target, whatever the flags say. */
  all: Shot[];
  /** The shots that match the flags, in any shard. */
  matched: Shot[];
  /** The shots that this run renders. */
  selected: Shot[];
}

/** How a command wants its shots planned. */
export interface PlanRequest {
  /** Screen variations to render every preview with, in place of its own. */
  axes?: Axes;
  /** The name of a function to find even if it is not a preview. */
  composable?: string;
  /** Whether Android also renders the previews that it shares with Desktop. Default: only if the settings say so. */
  takesCommonPreviews?: CommonPreviewRule;
  /** The edition to render with, given a target's folder of goldens. Default: that of the goldens. */
  editionOf?: (goldenDir: string) => Edition;
}

/** Yields one batch for each target. It is a generator so that only one target's JVMs are in use at a time. */
export async function* batchesOf<Kind extends Accuracy>(
  build: Build<Kind>,
  project: Project,
  { workers, context }: Pick<Services, "workers" | "context">,
  request: PlanRequest = {},
): AsyncGenerator<Batch<Kind>> {
  const { root, selection } = project;
  const { axes = {}, composable, takesCommonPreviews = whenAskedFor, editionOf = editionsOfProject(root) } = request;
  let matchedEarlier: Shot[] = [];

  for (const module of modulesToScan(build, selection)) {
    const settings = await settingsFor(project, module);
    let plannedEarlier: Shot[] = [];
    for (const model of module.targets) {
      context.progress({ label: `Finding previews in ${moduleName(module.path)}` });
      const target = { module, target: model, settings };
      const edition = editionOf(goldenDir(module, model, settings));
      const renderers = workers.open(setupOf(project, target, edition), cacheUseOf(project, target));
      try {
        const { functions, ...found } = await discover(root, target, renderers.discovery, composable);
        const planned = planTarget(root, functions, target, edition);
        const split = splitCommon(planned, plannedEarlier);
        const takesAll = split.common.length === 0 || takesCommonPreviews(target, split);
        const taken = takesAll ? planned : split.own;
        const settingsNotes = taken.every(isExcluded)
          ? []
          : notesOnUnreachedFunctions(module.buildRoot ?? root, target, found);
        const expanded = await expandProviders(taken, selection, settings, renderers.discovery);
        const shots = withMatrixFlags(expanded.shots, axes);
        const { matched, selected } = select(shots, selection, matchedEarlier);

        const all = takesAll ? shots : [...shots, ...split.common];
        const notes = [...found.notes, ...settingsNotes, ...expanded.notes];
        yield { ...target, ...found, accuracy: build.accuracy, edition, renderers, all, matched, selected, notes };
        plannedEarlier = [...plannedEarlier, ...planned];
        matchedEarlier = [...matchedEarlier, ...matched];
      } finally {
        await workers.release(renderers);
      }
    }
  }
}

/** An id contains its source file's name, so modules without such a file need not be scanned. */
export function modulesToScan({ modules }: Build, { ids }: Selection): ModuleModel[] {
  const isNamed = (path: string): boolean => ids.some((id) => namesFile(id, path));
  const named = modules.filter(({ targets }) => targets.some(({ sources }) => sources.some(isNamed)));
  // A module without Compose has no sources in its model, and may still have previews of Wear Tiles.
  return named.length > 0 ? modules.filter((module) => named.includes(module) || !module.usesCompose) : modules;
}

function planTarget(root: string, functions: DiscoveredFunction[], moduleTarget: Target, edition: Edition): Shot[] {
  const { module, target, settings } = moduleTarget;
  const compiled = functions.map((found) => ({ ...found, android: target.android }));
  const planned = plan(compiled, { module: module.path, platform: target.platform }, planRules(settings, edition));
  const shots = planned.map((shot) => withinTarget(root, target, shot));
  if (!shots.every(isExcluded)) requireRenderable(moduleTarget);
  return shots;
}

function notesOnUnreachedFunctions(
  root: string,
  target: Target,
  found: Pick<Discovery, "wrapper" | "setUp">,
): string[] {
  const { wrapper, setUp } = target.settings;
  return [
    ...(wrapper && !found.wrapper ? [missingWrapperNote(root, target.module, wrapper)] : []),
    ...(setUp && !found.setUp ? [missingSetUpNote(root, target, setUp)] : []),
  ];
}
