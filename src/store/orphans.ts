import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readStamp } from "../image/stamp.ts";
import { fileHash, fileHashIn } from "../plan/ids.ts";
import type { PlannedPreview } from "../plan/plan.ts";

/** Our goldens in `folder` that belong to none of `previews`. Files of other tools are never among them. */
export function findOrphans(folder: string, previews: PlannedPreview[]): string[] {
  if (!existsSync(folder)) return [];
  const expected = new Set(previews.map(({ fileName }) => fileName));
  // Where the provider was not run, or failed, any value's golden may still be wanted.
  const unexpanded = previews.filter(({ provider, valueIndex }) => provider && valueIndex === undefined);
  const kept = new Set(unexpanded.map(({ baseId }) => fileHash(baseId)));

  const isOrphan = (name: string): boolean => {
    if (expected.has(name.normalize("NFC"))) return false;
    const hash = fileHashIn(name);
    return hash === undefined ? readStamp(readFileSync(join(folder, name))) !== undefined : !kept.has(hash);
  };
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith(".png") && isOrphan(entry.name))
    .map((entry) => join(folder, entry.name))
    .sort();
}
