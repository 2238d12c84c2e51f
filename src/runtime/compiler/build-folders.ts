import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { isInside } from "../../lib/paths.ts";
import type { ModuleModel } from "../../schema/wire/model.ts";
import type { BuildFolders } from "../context.ts";
import { BUILD_SCRIPTS } from "../gradle/project-root.ts";
import { isWalked } from "./snapshot.ts";

/** Before the first build, only the root is known. */
export function buildFoldersOf(root: string, built: ModuleModel[] = []): BuildFolders {
  const outputs = built.map(({ buildDir }) => buildDir);
  const isWritten = (path: string): boolean => outputs.some((folder) => isInside(folder, path));
  const outside = [...new Set(built.flatMap(({ outsideDirs }) => outsideDirs))];

  const declared = built.flatMap(({ sourceFolders = [] }) => sourceFolders);
  const places = new Set(declared.flatMap(({ code, resources }) => [...code, ...resources]));
  const present = [...places].filter((path) => !isWritten(path));
  // A source folder can be a whole module or more, as with `srcDir(".")`, and what is in its `build` is no source.
  const holdsBuild = (folder: string): boolean =>
    [root, ...outputs].some((path) => path === folder || isInside(folder, path)) ||
    BUILD_SCRIPTS.some((name) => existsSync(join(folder, name)));
  const walked = [root, ...outside, ...present.filter(holdsBuild)];

  const compiled = built.flatMap(({ targets }) => targets.flatMap((target) => target.sources));
  const strays = [...new Set(compiled.map((path) => dirname(path)))].filter(
    (folder) => !isWritten(folder) && !walked.some((start) => isWalked(start, folder)),
  );
  const sources = present.filter((folder) => !walked.includes(folder));
  return { root, others: [...walked.slice(1), ...strays], sources, outputs };
}
