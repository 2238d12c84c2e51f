import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { isInside } from "../../lib/paths.ts";
import type { ModuleModel } from "../../schema/wire/model.ts";
import type { BuildFolders } from "../context.ts";
import { BUILD_SCRIPTS } from "../gradle/project-root.ts";
import { isWalked } from "./snapshot.ts";

/** The folders that a build reads and writes. Before the first build, only the root is known. */
export function buildFoldersOf(root: string, built: ModuleModel[] = []): BuildFolders {
  const outputs = built.map(({ buildDir }) => buildDir);
  const isBuildOutput = (path: string): boolean => outputs.some((folder) => isInside(folder, path));
  const outside = [...new Set(built.flatMap(({ outsideDirs }) => outsideDirs))];

  const declared = built.flatMap(({ sourceFolders = [] }) => sourceFolders);
  const declaredFolders = new Set(declared.flatMap(({ code, resources }) => [...code, ...resources]));
  const sourceDirs = [...declaredFolders].filter((path) => !isBuildOutput(path));
  // A source folder can contain a whole module, as with `srcDir(".")`. Its `build` folder must not count as source.
  const containsModule = (folder: string): boolean =>
    [root, ...outputs].some((path) => path === folder || isInside(folder, path)) ||
    BUILD_SCRIPTS.some((name) => existsSync(join(folder, name)));
  const walked = [root, ...outside, ...sourceDirs.filter(containsModule)];

  const compiled = built.flatMap(({ targets }) => targets.flatMap((target) => target.sources));
  const unvisited = [...new Set(compiled.map((path) => dirname(path)))].filter(
    (folder) => !isBuildOutput(folder) && !walked.some((start) => isWalked(start, folder)),
  );
  const sources = sourceDirs.filter((folder) => !walked.includes(folder));
  return { root, others: [...walked.slice(1), ...unvisited], sources, outputs };
}
