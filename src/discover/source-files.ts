import { accessSync, constants, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "../shared/decode.ts";
import { unlessUnreadable } from "../shared/files.ts";
import { compareText } from "../shared/text.ts";
import { scanSources } from "./source/scan.ts";
import type { SourceFunction } from "./source/types.ts";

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
  return real !== undefined && !visited.has(real) && visited.add(real).has(real);
}

export function kotlinFilesUnder(folder: string, visited = new Set<string>()): string[] {
  if (!firstVisit(folder, visited)) return [];
  const { files, folders } = listFolder(folder);
  return [
    ...files.filter((name) => name.endsWith(".kt")).map((name) => join(folder, name)),
    ...folders.flatMap((name) => kotlinFilesUnder(join(folder, name), visited)),
  ];
}

export function scanFiles(paths: string[]): SourceFunction[] {
  return scanSources([...new Set(paths)].map((path) => ({ path, text: decodeText(readFileSync(path)) })));
}

/** For files that were only found in a folder. One that Gradle compiled must not be skipped. */
export function scanReadableFiles(paths: string[]): SourceFunction[] {
  return scanFiles(paths.filter(isReadable));
}

function isReadable(path: string): boolean {
  try {
    accessSync(path, constants.R_OK);
    return true;
  } catch {
    return false;
  }
}
