// The previews as the sources alone show them, with no Gradle and no JVM.

import { join } from "node:path";
import { portableRelative } from "../../lib/paths.ts";
import { compareText } from "../../lib/text.ts";
import type { Settings } from "../../schema/settings/settings.ts";
import type { Platform } from "../../schema/wire/model.ts";
import { includedBuildsOf, layoutOfIncluded, settingsOfIncluded } from "../model/included-builds.ts";
import type { Project } from "../model/project.ts";
import { unknownModule } from "../model/project.ts";
import { type PlanRules, planRules } from "../plan/plan.ts";
import type { Shot } from "../plan/shot.ts";
import type { SourcePreviewFunction } from "../plan/source-plan.ts";
import { planSource } from "../plan/source-plan.ts";
import { editionsOfProject } from "../store/edition-marker.ts";
import { goldensRoot } from "../store/locations.ts";
import type { GuessedLayout } from "./layout.ts";
import { guessLayout } from "./layout.ts";
import { scanReadableFiles } from "./source-files.ts";

export type SourceShot = Shot<SourcePreviewFunction>;

/** With those of the included builds. Throws if a module was named that none of them has. */
export async function shotsOfAllBuilds(project: Project): Promise<{ layout: GuessedLayout; all: SourceShot[] }> {
  const { root, options, selection } = project;
  const layout = layoutOf(project);
  const all = sourceShots(project, layout);
  for (const build of includedBuildsOf(root)) {
    const settings = await settingsOfIncluded(build);
    const ofBuild = layoutOfIncluded(build, options.variant ?? settings.variant);
    all.push(...sourceShots({ ...project, settings }, ofBuild));
    layout.modules.push(...ofBuild.modules);
    layout.otherBuilds = [...layout.otherBuilds.filter((folder) => folder !== build.folder), ...ofBuild.otherBuilds];
  }
  const unknown = selection.modules.find((path) => !layout.modules.some((module) => module.path === path));
  if (unknown) throw unknownModule(root, unknown);
  return { layout, all };
}

export function sourceShots(project: Project, layout = layoutOf(project)): SourceShot[] {
  const { root, options, settings } = project;
  const modules = layout.modules.toSorted((a, b) => compareText(a.path, b.path));
  const rulesOf = rulesByFolder(project);
  const owners = new Map(
    modules.flatMap(({ path, folder, files }) =>
      files.map((file) => [file.path, { module: path, folder, ...file, relative: portableRelative(root, file.path) }]),
    ),
  );
  return scanReadableFiles([...owners.keys()]).flatMap((found) => {
    const owner = owners.get(found.path);
    if (!owner) return [];
    const platforms = choosePlatforms(owner.platforms, options.platform ?? settings.platform);
    return platforms.flatMap((platform) =>
      planSource(found, owner.relative, { module: owner.module, platform }, rulesOf(owner.folder, platform)),
    );
  });
}

/** Guesses each target's folder of goldens, whose edition decides some ids and exclusions. */
function rulesByFolder({ root, settings }: Project): (projectDir: string, platform: Platform) => PlanRules {
  const editionOf = editionsOfProject(root);
  const newest = planRules(settings);
  const known = new Map<string, PlanRules>();
  return (projectDir, platform) => {
    const folder = join(goldensRoot({ projectDir }, settings), platform);
    const rules = known.get(folder) ?? { ...newest, edition: editionOf(folder) };
    known.set(folder, rules);
    return rules;
  };
}

export function layoutOf({ root, options, settings }: Project): GuessedLayout {
  return guessLayout(root, options.variant ?? settings.variant);
}

function choosePlatforms(compiledFor: Platform[], setting: Settings["platform"]): Platform[] {
  if (setting === undefined) return compiledFor.slice(0, 1);
  return compiledFor.filter((platform) => setting === "both" || platform === setting);
}
