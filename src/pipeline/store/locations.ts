import { join } from "node:path";
import { HOST } from "../../lib/image/stamp.ts";
import type { Settings } from "../../schema/settings/settings.ts";
import type { ModuleModel, TargetModel } from "../../schema/wire/model.ts";

/** Paparazzi and Roborazzi keep their images here too, so we stay inside a folder for each target. */
export function goldensRoot({ projectDir }: Pick<ModuleModel, "projectDir">): string {
  return join(projectDir, "src", "test", "snapshots");
}

export function goldenDir(module: ModuleModel, target: TargetModel, settings: Settings): string {
  const shared = join(goldensRoot(module), target.folder);
  return settings.goldensPerHost ? join(shared, HOST) : shared;
}

/** Each command has a folder of its own, since Gradle tasks must not share outputs. */
export function commandDir(buildDir: string, command: string): string {
  return join(buildDir, "composeproof", command);
}

/** Under the root even where the build folder was moved, so that `report` finds it with no Gradle. */
export function projectOutputDir(root: string): string {
  return join(root, "build", "composeproof");
}
