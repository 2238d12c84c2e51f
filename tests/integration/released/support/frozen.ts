// Reads tests/released, which holds what version 0.1.0 wrote.
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";

export const RELEASED = join(import.meta.dirname, "../../../released");
export const PROJECT_PLACEHOLDER = "<project>";

/** It keeps git from acting on a `.gitignore` and from ignoring a `build` folder. */
const FROZEN_SUFFIX = /\.frozen(?=\/|$)/g;
const FILES_WITH_PATHS = [".json", ".txt"];

/** Paths from the folder, sorted. */
export function filesIn(folder: string): string[] {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return paths.filter((path) => statSync(join(folder, path)).isFile()).sort();
}

export function readFrozenJson<Content>(path: string): Content {
  return JSON.parse(readFileSync(join(RELEASED, path), "utf8"));
}

/** Lays a frozen folder over a project, as if the release had just written it there. */
export function thaw(folder: string, root: string): void {
  for (const path of filesIn(join(RELEASED, folder))) {
    const bytes = readFileSync(join(RELEASED, folder, path));
    const hasPaths = FILES_WITH_PATHS.includes(extname(path));
    const target = join(root, path.replace(FROZEN_SUFFIX, ""));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, hasPaths ? bytes.toString().replaceAll(PROJECT_PLACEHOLDER, root) : bytes);
  }
}
