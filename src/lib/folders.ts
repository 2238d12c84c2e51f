import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { unlessUnreadable } from "./files.ts";
import { compareText } from "./text.ts";

export interface Listing {
  files: string[];
  folders: string[];
}

/** The names in a folder, sorted, with links followed. What cannot be read is left out. */
export function listFolder(folder: string): Listing {
  const listing: Listing = { files: [], folders: [] };
  const entries = unlessUnreadable(() => readdirSync(folder, { withFileTypes: true })) ?? [];
  for (const entry of entries.sort((a, b) => compareText(a.name, b.name))) {
    const target = entry.isSymbolicLink() ? unlessUnreadable(() => statSync(join(folder, entry.name))) : entry;
    if (target?.isFile()) listing.files.push(entry.name);
    if (target?.isDirectory()) listing.folders.push(entry.name);
  }
  return listing;
}

/** False for a folder that was already visited, as through a link that leads back up, or that cannot be reached. */
export function firstVisit(folder: string, visited: Set<string>): boolean {
  const real = unlessUnreadable(() => realpathSync.native(folder));
  if (real === undefined || visited.has(real)) return false;
  visited.add(real);
  return true;
}
