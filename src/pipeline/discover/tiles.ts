import { readFileSync } from "node:fs";
import { join } from "node:path";
import { unlessUnreadable } from "../../lib/files.ts";
import type { ModuleModel } from "../../schema/wire/model.ts";
import { TILES_TOOLING } from "./source/library/annotations.ts";
import { kotlinFilesUnder } from "./source-files.ts";

export function mayHaveTiles({ projectDir }: ModuleModel): boolean {
  const mentionsTiles = (path: string): boolean =>
    unlessUnreadable(() => readFileSync(path))?.includes(TILES_TOOLING) ?? false;
  return kotlinFilesUnder(join(projectDir, "src")).some(mentionsTiles);
}
