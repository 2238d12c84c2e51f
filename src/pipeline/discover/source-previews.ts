// The previews as the sources alone show them, with no Gradle and no JVM.

import { join } from "node:path";
import { portableRelative } from "../../lib/paths.ts";
import { compareText } from "../../lib/text.ts";
import type { Settings } from "../../schema/settings/settings.ts";
import type { Platform } from "../../schema/wire/model.ts";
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

export function sourceShots(project: Project, layout = layoutOf(project)): SourceShot[] {
  const { root, options, settings, selection } = project;
  const modules = layout.modules.toSorted((a, b) => compareText(a.path, b.path));
  const unknown = selection.modules.find((path) => !modules.some((module) => module.path === path));
  if (unknown) throw unknownModule(root, unknown);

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
    const folder = join(goldensRoot({ projectDir }), platform);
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
