import { existsSync } from "node:fs";
import { join } from "node:path";
import { splitId } from "../../schema/ids.ts";
import { fileHash, fileHashIn } from "../plan/ids.ts";
import type { Shot } from "../plan/shot.ts";
import { goldenNamesIn, isStamped } from "./golden-files.ts";

export interface Orphan {
  path: string;
  /** Only the stamp proves that we wrote a file, and so that we may delete it. */
  stamped: boolean;
}

/** The images in `folder` that have our stamp or a name like ours, and belong to none of `previews`. */
export function findOrphans(folder: string, previews: Shot[]): Orphan[] {
  if (!existsSync(folder)) return [];
  const expected = new Set(previews.map(({ fileName }) => fileName));
  // A preview whose values are unknown may still need any of its goldens, so those are kept.
  const unexpanded = previews.filter(({ value }) => value.kind === "unknown");
  const kept = new Set<string | undefined>(unexpanded.map(({ baseId }) => fileHash(splitId(baseId).plain)));

  const names = goldenNamesIn(folder);
  // Where the file system ignores case, a preview's golden may be listed under an older spelling.
  const listed = new Set(names);
  const respelled = [...expected].filter((name) => !listed.has(name) && existsSync(join(folder, name)));
  const inUse = new Set(respelled.map((name) => name.toLowerCase()));

  const unclaimed = names.filter((name) => {
    const composed = name.normalize("NFC");
    return !expected.has(composed) && !inUse.has(composed.toLowerCase()) && !kept.has(fileHashIn(name));
  });
  return unclaimed.map((name) => join(folder, name)).map((path) => ({ path, stamped: isStamped(path) }));
}
