// What `merge` compares to know that shards are parts of one run. It must be the same on every machine of that run.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gitLines } from "../../features/ci/git.ts";
import { firstVisit, listFolder } from "../../lib/folders.ts";
import { sha256 } from "../../lib/hash.ts";
import { unlessEmpty } from "../../lib/lists.ts";
import { isInside, portableRelative } from "../../lib/paths.ts";
import { compareText } from "../../lib/text.ts";
import { type ProjectFolder, projectFolders } from "../../pipeline/discover/project-folders.ts";
import { settingsFor } from "../../pipeline/model/module-settings.ts";
import type { Project } from "../../pipeline/model/project.ts";
import { searchGoldens } from "../../pipeline/store/golden-files.ts";
import { goldenDir } from "../../pipeline/store/locations.ts";
import { BUILD_SCRIPTS, SETTINGS_SCRIPTS } from "../../runtime/gradle/project-root.ts";
import type { ComparisonOptions } from "../../schema/options/accessibility.ts";
import type { ShardInputs } from "../../schema/results/provenance.ts";
import type { ModuleModel } from "../../schema/wire/model.ts";

const BUILD_FILES = [...BUILD_SCRIPTS, ...SETTINGS_SCRIPTS, "gradle.properties"];

export async function shardInputs(
  project: Project,
  options: ComparisonOptions,
  modules: ModuleModel[],
): Promise<ShardInputs> {
  const { root } = project;
  const [commit] = await gitLines(root, "rev-parse", "HEAD");
  // Untracked files are left out, since a CI job keeps its own there, such as the reports of earlier shards.
  const edited = await gitLines(root, "diff", "--name-only", "--relative", "--ignore-submodules", "HEAD");
  const goldens = modules.flatMap(({ projectDir }) => searchGoldens(projectDir)).map(({ path }) => path);
  const files = [...sourceFiles(root, modules), ...goldens, ...edited.map((path) => join(root, path))];
  const sources = hashOfFiles(
    root,
    files.filter((path) => path !== join(root, "composeproof.json")),
  );
  const settings = await hashOfSettings(project, options, modules);
  return { commit, sources, settings, pending: unlessEmpty([...project.selection.pendingIds].sort(compareText)) };
}

/**
 * Lists build scripts, everything under a module's `src`, and other compiled sources. Generated files are left out,
 * since they may contain a timestamp.
 */
function sourceFiles(root: string, modules: ModuleModel[]): string[] {
  const starts = new Set([root, ...modules.flatMap(({ outsideDirs }) => outsideDirs)]);
  const moduleDirs = new Set(modules.map(({ projectDir }) => projectDir));
  const isOfBuild = ({ path, files }: ProjectFolder): boolean =>
    moduleDirs.has(path) || files.some((name) => BUILD_FILES.includes(name));
  const inFolders = [...starts]
    .flatMap((start) => projectFolders(start))
    .filter(isOfBuild)
    .flatMap(({ path, files }) => [
      ...files.filter((name) => BUILD_FILES.includes(name)).map((name) => join(path, name)),
      ...filesUnder(join(path, "src"), new Set()),
    ]);
  const compiled = modules
    .flatMap(({ targets }) => targets.flatMap(({ sources }) => sources))
    .filter((path) => !modules.some(({ buildDir }) => isInside(buildDir, path)));
  const catalogs = listFolder(join(root, "gradle")).files.map((name) => join(root, "gradle", name));
  return [...inFolders, ...compiled, ...catalogs];
}

function filesUnder(folder: string, visited: Set<string>): string[] {
  if (!firstVisit(folder, visited)) return [];
  const { files, folders } = listFolder(folder);
  const isOutput = (name: string): boolean => name === "build" && files.some((file) => BUILD_SCRIPTS.includes(file));
  const isVisible = (name: string): boolean => !name.startsWith(".");
  return [
    ...files.filter(isVisible).map((name) => join(folder, name)),
    ...folders
      .filter((name) => isVisible(name) && !isOutput(name))
      .flatMap((name) => filesUnder(join(folder, name), visited)),
  ];
}

function hashOfFiles(root: string, paths: string[]): string {
  const entries = [...new Set(paths)].map((path) => `${portableRelative(root, path)} ${hashOfFile(path)}`);
  return sha256(entries.sort(compareText).join("\n"));
}

/** An unreadable file does not throw here, since the comparison reports it. */
function hashOfFile(path: string): string {
  try {
    return sha256(readFileSync(path));
  } catch {
    return "unreadable";
  }
}

/** Hashes the settings, except those that only tune a run for its machine. */
async function hashOfSettings(project: Project, options: ComparisonOptions, modules: ModuleModel[]): Promise<string> {
  const { root } = project;
  const ofModules: unknown[] = [];
  for (const module of modules) {
    const { workers, previewTimeout, node, nodeMirror, ...settings } = await settingsFor(project, module);
    const folders = module.targets.map((target) => portableRelative(root, goldenDir(module, target, settings)));
    ofModules.push([module.path, settings, folders]);
  }
  return sha256(JSON.stringify([options.tolerance, options.accessibility, ofModules]));
}
