import { accessSync, constants, readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "../../lib/decode.ts";
import { firstVisit, listFolder } from "../../lib/folders.ts";
import { scanSources } from "./source/scan.ts";
import type { SourceFunction } from "./source/types.ts";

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

/** Skips unreadable files. Use it only for files found by listing folders, never for those that Gradle compiled. */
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
