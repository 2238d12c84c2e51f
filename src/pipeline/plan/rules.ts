// What the settings say about one preview.

import { toGradlePath } from "../../lib/gradle-path.ts";
import { matchesPattern } from "../../lib/patterns.ts";
import { splitId } from "../../schema/ids.ts";
import type { Override, Settings, Tolerance } from "../../schema/settings/settings.ts";
import type { Identity } from "./ids.ts";

type Named = Pick<Identity, "id" | "baseId">;

export function toleranceFor(settings: Settings, module: string, preview: Named): Tolerance {
  const override = settings.overrides?.findLast((entry) => entry.tolerance && appliesTo(entry, module, preview));
  return override?.tolerance ?? settings.tolerance ?? {};
}

export function apiLevelFor(settings: Settings, module: string, preview: Named): number | undefined {
  const override = settings.overrides?.findLast((entry) => entry.apiLevel && appliesTo(entry, module, preview));
  return override?.apiLevel ?? settings.apiLevel;
}

/** The warning that names the setting which excludes this preview, if one does. `ofFilters` is that of `filters.ts`. */
export function exclusionOf(
  { exclude = [], overrides = [] }: Settings,
  module: string,
  preview: Named,
  ofFilters?: string,
): string | undefined {
  const index = overrides.findLastIndex((entry) => entry.exclude !== undefined && appliesTo(entry, module, preview));
  // An override decides alone, since `exclude: false` takes a preview back in.
  if (index >= 0) {
    return overrides[index]?.exclude ? `Excluded by the setting "overrides.${index}.exclude".` : undefined;
  }
  const pattern = exclude.find((candidate) => names(candidate, preview));
  return pattern === undefined ? ofFilters : `Excluded by "${pattern}" in the setting "exclude".`;
}

export function appliesTo(override: Pick<Override, "module" | "id">, module: string, preview: Named): boolean {
  const inModule = override.module === undefined || matchesPattern(toGradlePath(override.module), module);
  return inModule && (override.id === undefined || names(override.id, preview));
}

function names(pattern: string, { id, baseId }: Named): boolean {
  return [id, baseId].some((name) => matchesPattern(pattern, name) || matchesPattern(pattern, splitId(name).plain));
}
