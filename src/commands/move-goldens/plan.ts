import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { fileHashIn, partsOfName, splitPath } from "../../pipeline/plan/ids.ts";
import type { Shot } from "../../pipeline/plan/shot.ts";
import { type GoldenFile, markedFolderOf, searchGoldens } from "../../pipeline/store/golden-files.ts";
import { foldersOfPackage, goldensRoot } from "../../pipeline/store/locations.ts";
import type { Settings } from "../../schema/settings/settings.ts";
import type { ModuleModel } from "../../schema/wire/model.ts";

/** A golden and its edition's marker, where they are and where the settings want them. */
export interface Move {
  from: string;
  to: string;
  fromFolder: string;
  toFolder: string;
}

/** Covers every variant and host. `shots` give the packages, which a long file name leaves out. */
export function movesIn(module: ModuleModel, settings: Settings, shots: Shot[]): Move[] {
  const packages = new Map(shots.map((shot) => [fileHashIn(shot.fileName), shot.function.declaration.packageName]));
  const root = goldensRoot(module, settings);
  const moves = searchGoldens(module.projectDir, settings).map((golden): Move => {
    const toFolder = markedFolderOf({ ...golden, root });
    const packageName = packages.get(fileHashIn(golden.name)) ?? guessPackage(golden);
    const to = join(toFolder, ...foldersOfPackage(settings, packageName), golden.name);
    return { from: golden.path, to, fromFolder: markedFolderOf(golden), toFolder };
  });
  return moves.filter(({ from, to }) => !existsSync(to) || realpathSync.native(from) !== realpathSync.native(to));
}

/** For an orphan, or a preview that only another variant has. */
function guessPackage({ name, subfolders }: GoldenFile): string {
  return splitPath(partsOfName(name).path).packageName || subfolders.join(".");
}
