import { existsSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, relative, sep } from "node:path";

/** Whether `path` is in `folder` once links are followed. It need not exist yet. */
export function staysInside(folder: string, path: string): boolean {
  let existing = path;
  while (!existsSync(existing) && dirname(existing) !== existing) existing = dirname(existing);
  return isBelow(realpathSync(folder), realpathSync(existing));
}

/** Compares the paths without following links. A folder counts as below itself. */
export function isBelow(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}
