import { join } from "node:path";
import { readIfPresent } from "./files.ts";

/** The bundle's folder, where `npm run build` also puts the jars, fonts and templates. */
export const ASSETS_DIR = import.meta.dirname;

export function asset(...path: string[]): string {
  return join(ASSETS_DIR, ...path);
}

export const BUILD_ID_FILE = "build-id.txt";
let knownBuildId: string | undefined;

/** A hash of the engine's files: the same in the npm package and in the Gradle plugin of one build. */
export function buildId(): string {
  knownBuildId ??= buildIdOnDisk();
  return knownBuildId;
}

export function buildIdOnDisk(): string {
  return readIfPresent(asset(BUILD_ID_FILE))?.toString() ?? "source";
}
