import { groupBy } from "../../lib/lists.ts";
import type { ReportedPreview } from "../../schema/results/preview.ts";
import { keyOf } from "../../schema/results/previews.ts";

/** The previews that changed in one way, the largest group first. A change that is in no other preview joins those of its function. */
export function groupChanges(previews: ReportedPreview[]): ReportedPreview[][] {
  const alike = [...groupBy(previews, changeKeyOf).values()];
  const alone = alike.filter(({ length }) => length === 1).flat();
  const ofFunctions = groupBy(alone, ({ module, platform, file, line, function: name }) =>
    JSON.stringify([module, platform, file, line, name]),
  );
  return [...alike.filter(({ length }) => length > 1), ...ofFunctions.values()].sort((a, b) => b.length - a.length);
}

/** A report of version 0.1.0 does not say how its previews changed. */
export function changeKeyOf(preview: ReportedPreview): string {
  return preview.mismatch?.change?.key ?? keyOf(preview);
}
