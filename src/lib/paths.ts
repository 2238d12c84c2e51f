import { relative, sep } from "node:path";

/** A relative path with forward slashes on every system. */
export function portableRelative(from: string, to: string): string {
  return relative(from, to).split(sep).join("/");
}

/** Both must be absolute and normalized. */
export function isInside(folder: string, path: string): boolean {
  return path.startsWith(folder + sep);
}
