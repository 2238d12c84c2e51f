import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { readImageFileOrNothing } from "../image/image-file.ts";
import { readStamp } from "../image/stamp.ts";
import { fileHash, fileHashIn, looksLikeOurs, splitId } from "../plan/ids.ts";
import type { PlannedPreview } from "../plan/plan.ts";

export interface Orphan {
  path: string;
  /** Only the stamp proves that we wrote a file, and so that we may delete it. */
  stamped: boolean;
}

/** The images in `folder` that have our stamp or a name like ours, and belong to none of `previews`. */
export function findOrphans(folder: string, previews: PlannedPreview[]): Orphan[] {
  if (!existsSync(folder)) return [];
  const expected = new Set(previews.map(({ fileName }) => fileName));
  // Where the provider was not run or failed, or the matrix was refused, any of its goldens may still be wanted.
  const unexpanded = previews.filter(({ provider, value, lacksValues }) => lacksValues || (provider && !value));
  const kept = new Set<string | undefined>(unexpanded.map(({ baseId }) => fileHash(splitId(baseId).plain)));

  const names = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith(".png"))
    .map(({ name }) => name);
  // Where the file system ignores case, a preview's golden may be listed under an older spelling.
  const listed = new Set(names);
  const respelled = [...expected].filter((name) => !listed.has(name) && existsSync(join(folder, name)));
  const inUse = new Set(respelled.map((name) => name.toLowerCase()));

  const unclaimed = names.filter((name) => {
    const composed = name.normalize("NFC");
    return !expected.has(composed) && !inUse.has(composed.toLowerCase()) && !kept.has(fileHashIn(name));
  });
  return unclaimed.sort().flatMap((name) => {
    const path = join(folder, name);
    const bytes = readImageFileOrNothing(path);
    const stamped = bytes !== undefined && readStamp(bytes) !== undefined;
    return stamped || looksLikeOurs(name) ? { path, stamped } : [];
  });
}
