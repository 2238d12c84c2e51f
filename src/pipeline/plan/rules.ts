// What the settings say about one preview.
import type { Override, Settings, Tolerance } from "../../schema/settings/settings.ts";
import { toGradlePath } from "../select/selection.ts";
import { type Identity, splitId } from "./ids.ts";

type Named = Pick<Identity, "id" | "baseId">;

export function toleranceFor(settings: Settings, module: string, preview: Named): Tolerance {
  const override = settings.overrides?.findLast((entry) => entry.tolerance && appliesTo(entry, module, preview));
  return override?.tolerance ?? settings.tolerance ?? {};
}

/** The warning that names the setting which excludes this preview, if one does. */
export function exclusionOf(
  { exclude = [], overrides = [] }: Settings,
  module: string,
  preview: Named,
): string | undefined {
  const index = overrides.findLastIndex((entry) => entry.exclude !== undefined && appliesTo(entry, module, preview));
  if (index >= 0)
    return overrides[index]?.exclude ? `Excluded by the setting "overrides.${index}.exclude".` : undefined;
  const pattern = exclude.find((candidate) => names(candidate, preview));
  return pattern === undefined ? undefined : `Excluded by "${pattern}" in the setting "exclude".`;
}

/** Whether all of `text` fits `pattern`, in which `*` is any text and every other character is itself. */
export function matchesPattern(pattern: string, text: string): boolean {
  const [start = "", ...middle] = pattern.split("*");
  const end = middle.pop();
  if (end === undefined) return text === pattern;
  if (!text.startsWith(start)) return false;

  let position = start.length;
  for (const part of middle) {
    const found = text.indexOf(part, position);
    if (found < 0) return false;
    position = found + part.length;
  }
  return text.slice(position).endsWith(end);
}

export function appliesTo(override: Pick<Override, "module" | "id">, module: string, preview: Named): boolean {
  const inModule = override.module === undefined || matchesPattern(toGradlePath(override.module), module);
  return inModule && (override.id === undefined || names(override.id, preview));
}

function names(pattern: string, { id, baseId }: Named): boolean {
  return [id, baseId].some((name) => matchesPattern(pattern, name) || matchesPattern(pattern, splitId(name).plain));
}
