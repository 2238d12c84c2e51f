// A background process has a working folder of its own, so the paths that it is sent must be absolute.
import { resolve } from "node:path";

const PATH_OPTIONS = ["project", "output", "file", "cacheDir", "shardPlan"];

/** The options that name a file or a folder, as pairs of name and path. */
export function pathOptionsOf(options: object): [string, string][] {
  return Object.entries(options).filter(([name, value]) => PATH_OPTIONS.includes(name) && value !== undefined);
}

/** Resolves paths against this process's working folder, which is also the default project. */
export function withAbsolutePaths(options: object): object {
  const absolute = pathOptionsOf(options).map(([name, path]) => [name, resolve(path)]);
  return { ...options, project: resolve("."), ...Object.fromEntries(absolute) };
}
