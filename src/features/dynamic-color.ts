// From API level 31 on, an app with dynamic colour never shows its own palette, so no golden would guard that.
import { readFileSync } from "node:fs";
import { unlessUnreadable } from "../lib/files.ts";
import { portableRelative } from "../lib/paths.ts";
import type { Batch } from "../pipeline/batches.ts";
import { isExcluded } from "../pipeline/plan/shot.ts";
import { sdkOf } from "../pipeline/plan/shot-details.ts";
import type { ModuleModel } from "../schema/wire/model.ts";

const FIRST_DYNAMIC_LEVEL = 31;
const CALL = /\bdynamic(Light|Dark)ColorScheme\s*\(/;

export function notesOnDynamicColor(root: string, { module, target, all }: Batch, modules: ModuleModel[]): string[] {
  const levels = all.filter((shot) => !isExcluded(shot)).flatMap((shot) => sdkOf(shot)?.apiLevel ?? []);
  if (levels.length === 0 || levels.some((level) => level < FIRST_DYNAMIC_LEVEL)) return [];
  if ((target.android?.oldestApiLevel ?? FIRST_DYNAMIC_LEVEL) >= FIRST_DYNAMIC_LEVEL) return [];

  const used = modules.filter(({ path }) => path === module.path || target.moduleDependencies.includes(path));
  const sources = used.flatMap(({ targets }) => targets.flatMap((it) => it.sources));
  const file = sources.find((path) => CALL.test(unlessUnreadable(() => readFileSync(path, "utf8")) ?? ""));
  if (!file) return [];
  return [
    `${portableRelative(root, file)} can use dynamic colour, and every preview renders on an API level that has it. ` +
      'A change to the app\'s own palette may then pass. "matrix": [{ "apiLevels": [30, 35] }] covers both.',
  ];
}
