import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { compareText } from "../../lib/text.ts";
import { BUNDLE_FILE } from "../report/bundle.ts";

const SKIPPED_FOLDERS = new Set([".git", ".gradle", "node_modules"]);

/** The real paths of the report folders in or below `folders`, each once. A folder that is not there has none. */
export function findReports(folders: string[]): string[] {
  const visited = new Set<string>();
  const search = (path: string): string[] => {
    if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [];
    const folder = realpathSync(path);
    if (visited.has(folder)) return [];
    visited.add(folder);

    const entries = readdirSync(folder, { withFileTypes: true });
    const below = entries
      .filter((entry) => !entry.isFile() && !SKIPPED_FOLDERS.has(entry.name))
      .flatMap(({ name }) => search(join(folder, name)));
    return entries.some(({ name }) => name === BUNDLE_FILE) ? [folder, ...below] : below;
  };
  return folders.flatMap(search).sort(compareText);
}
