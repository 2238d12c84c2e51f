// An included build is compiled and set up as if its folder were given to `--project`, so both ways give the same images.
import { join, resolve } from "node:path";
import { readIfPresent } from "../../lib/files.ts";
import { toGradlePath } from "../../lib/gradle-path.ts";
import { isInside, portableRelative } from "../../lib/paths.ts";
import { SETTINGS_SCRIPTS } from "../../runtime/gradle/project-root.ts";
import type { Settings } from "../../schema/settings/settings.ts";
import type { ModuleModel } from "../../schema/wire/model.ts";
import { type GuessedLayout, guessLayout } from "../discover/layout.ts";
import { newestInProject } from "../store/edition-marker.ts";
import { drawsAllOfPreview } from "./editions.ts";
import { mentionsPreviews } from "./left-out.ts";
import { loadProjectSettings } from "./load-settings.ts";

const INCLUDE_BUILD = /^\s*includeBuild[\s(]+["']([^"'$]+)["']/gm;

export interface IncludedBuild {
  folder: string;
  /** What the Gradle paths of its modules start with, such as `:kit`. */
  prefix: string;
}

/** Those with previews. One outside the root is another checkout, where a run must not write goldens. */
export function includedBuildsOf(root: string): IncludedBuild[] {
  const script = SETTINGS_SCRIPTS.map((name) => readIfPresent(join(root, name)) ?? "").join("\n");
  const named = new Set([...script.matchAll(INCLUDE_BUILD)].map(([, path = ""]) => resolve(root, path)));
  const folders = [...named].filter((folder) => isInside(root, folder) && mentionsPreviews(folder));
  if (folders.length === 0 || !drawsAllOfPreview(newestInProject(root))) return [];
  return folders.map((folder) => includedBuildAt(root, folder));
}

export function includedBuildAt(root: string, folder: string): IncludedBuild {
  return { folder, prefix: toGradlePath(portableRelative(root, folder)) };
}

/** The module's path in its own build. Undefined if it is of another. */
export function pathWithin({ prefix }: IncludedBuild, path: string): string | undefined {
  return `${path}:`.startsWith(`${prefix}:`) ? path.slice(prefix.length) || ":" : undefined;
}

export function asIncluded(build: IncludedBuild, module: ModuleModel): ModuleModel {
  const targets = module.targets.map((target) => ({
    ...target,
    moduleDependencies: target.moduleDependencies.map((path) => prefixed(build, path)),
  }));
  return { ...module, path: prefixed(build, module.path), targets, buildRoot: build.folder };
}

export function layoutOfIncluded(build: IncludedBuild, variant?: string): GuessedLayout {
  const { modules, otherBuilds } = guessLayout(build.folder, variant);
  return { modules: modules.map((module) => ({ ...module, path: prefixed(build, module.path) })), otherBuilds };
}

export async function settingsOfIncluded(build: IncludedBuild): Promise<Settings> {
  const settings = await loadProjectSettings(build.folder);
  const moved = <Rule extends { module?: string }>(rule: Rule): Rule => ({
    ...rule,
    module: rule.module && prefixed(build, toGradlePath(rule.module)),
  });
  return { ...settings, overrides: settings.overrides?.map(moved), matrix: settings.matrix?.map(moved) };
}

function prefixed({ prefix }: IncludedBuild, path: string): string {
  return path === ":" ? prefix : prefix + path;
}
