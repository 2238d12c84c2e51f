import { join } from "node:path";
import { HOST } from "../../lib/image/stamp.ts";
import { portableRelative } from "../../lib/paths.ts";
import type { PreviewWithGolden } from "../../schema/results/preview.ts";
import type { Settings } from "../../schema/settings/settings.ts";
import type { ModuleModel, TargetModel } from "../../schema/wire/model.ts";
import type { Target } from "../model/target.ts";
import type { Shot } from "../plan/shot.ts";

/** Paparazzi and Roborazzi keep their images here too, so we stay inside a folder for each target. */
export function goldensRoot({ projectDir }: Pick<ModuleModel, "projectDir">): string {
  return join(projectDir, "src", "test", "snapshots");
}

export function goldenDir(module: ModuleModel, target: TargetModel, settings: Settings): string {
  const shared = join(goldensRoot(module), target.folder);
  return settings.goldensPerHost ? join(shared, HOST) : shared;
}

/** The place of a golden. `goldenFile` is absent for one that `approve` must not write. */
export type GoldenPlace = Pick<PreviewWithGolden, "golden" | "goldenFile">;

/** A shot's golden, as its result names it. */
export function goldenPlaceOf(root: string, { module, target, settings }: Target, { fileName }: Shot): GoldenPlace {
  const golden = join(goldenDir(module, target, settings), fileName);
  return { golden, goldenFile: portableRelative(root, golden) };
}
