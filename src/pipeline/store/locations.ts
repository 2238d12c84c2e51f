import { join } from "node:path";
import { HOST } from "../../lib/image/stamp.ts";
import { portableRelative } from "../../lib/paths.ts";
import type { PreviewWithGolden } from "../../schema/results/preview.ts";
import type { Settings } from "../../schema/settings/settings.ts";
import type { ModuleModel, TargetModel } from "../../schema/wire/model.ts";
import type { Target } from "../model/target.ts";
import { packageFolders } from "../plan/ids.ts";
import type { Shot } from "../plan/shot.ts";

/** Paparazzi and Roborazzi keep their images here too, so we stay inside a folder for each target. */
export const DEFAULT_GOLDENS_DIR = "src/test/snapshots";

export function goldensRoot({ projectDir }: Pick<ModuleModel, "projectDir">, { goldensDir }: Settings): string {
  return join(projectDir, ...(goldensDir ?? DEFAULT_GOLDENS_DIR).split("/").filter(Boolean));
}

/** The folder with a target's goldens and their edition's marker. */
export function goldenDir(module: ModuleModel, target: TargetModel, settings: Settings): string {
  const shared = join(goldensRoot(module, settings), target.folder);
  return settings.goldensPerHost ? join(shared, HOST) : shared;
}

/** The folders between a target's folder and the goldens of a package. */
export function foldersOfPackage({ goldensLayout }: Settings, packageName: string): string[] {
  return goldensLayout === "package" ? packageFolders(packageName) : [];
}

export function goldenPath({ module, target, settings }: Target, shot: Shot): string {
  const folders = foldersOfPackage(settings, shot.function.declaration.packageName);
  return join(goldenDir(module, target, settings), ...folders, shot.fileName);
}

/** The place of a golden. `goldenFile` is absent for one that `approve` must not write. */
export type GoldenPlace = Pick<PreviewWithGolden, "golden" | "goldenFile">;

/** A shot's golden, as its result names it. */
export function goldenPlaceOf(root: string, target: Target, shot: Shot): GoldenPlace {
  const golden = goldenPath(target, shot);
  return { golden, goldenFile: portableRelative(root, golden) };
}
