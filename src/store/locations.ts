import { join } from "node:path";
import type { ModuleModel, TargetModel } from "../wire/model.ts";

export function goldenDir(module: ModuleModel, target: TargetModel): string {
  return join(module.projectDir, "src", "test", "snapshots", target.folder);
}

/** Each command has a folder of its own, since Gradle tasks must not share outputs. */
export function commandDir(buildDir: string, command: string): string {
  return join(buildDir, "composeproof", command);
}
