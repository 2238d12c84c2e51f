import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { splitId } from "../../schema/ids.ts";
import type { Target } from "../model/target.ts";
import { fileHash, fileHashIn } from "../plan/ids.ts";
import type { Shot } from "../plan/shot.ts";
import { goldenNamesIn, goldensIn, isStamped } from "./golden-files.ts";
import { goldenDir, goldenPath } from "./locations.ts";

export interface Orphan {
  path: string;
  /** Only the stamp proves that we wrote a file, and so that we may delete it. */
  stamped: boolean;
}

/** The images in `folder` that have our stamp or a name like ours, and belong to none of `previews`. */
export function findOrphans(folder: string, previews: Shot[]): Orphan[] {
  const paths = goldenNamesIn(folder).map((name) => join(folder, name));
  return orphansAmong(paths, previews, ({ fileName }) => join(folder, fileName));
}

/** The goldens of a target that belong to none of `previews`. */
export function findOrphanedGoldens(target: Target, previews: Shot[]): Orphan[] {
  return orphansAmong(goldensOfLayout(target), previews, (shot) => goldenPath(target, shot));
}

/** The goldens that a preview has, but which are not in the folder of its package. */
export function findMisplacedGoldens(target: Target, previews: Shot[]): string[] {
  if (target.settings.goldensLayout !== "package") return [];
  const places = new Map(previews.map((shot) => [shot.fileName, comparable(goldenPath(target, shot))]));
  return goldensOfLayout(target).filter((path) => {
    const place = places.get(basename(path).normalize("NFC"));
    return place !== undefined && place !== comparable(path);
  });
}

/** The paths of the goldens in the folders that the layout uses. */
export function goldensOfLayout({ module, target, settings }: Target): string[] {
  const folder = goldenDir(module, target, settings);
  if (settings.goldensLayout === "package") return goldensIn(folder);
  return goldenNamesIn(folder).map((name) => join(folder, name));
}

function orphansAmong(paths: string[], previews: Shot[], pathOf: (shot: Shot) => string): Orphan[] {
  const expected = new Set(previews.map(({ fileName }) => fileName));
  // A preview whose values are unknown may still need any of its goldens, so those are kept.
  const unexpanded = previews.filter(({ value }) => value.kind === "unknown");
  const kept = new Set<string | undefined>(unexpanded.map(({ baseId }) => fileHash(splitId(baseId).plain)));

  // Where the file system ignores case, a preview's golden may be listed under an older spelling.
  const listed = new Set(paths);
  const respelled = previews.map(pathOf).filter((path) => !listed.has(path) && existsSync(path));
  const inUse = new Set(respelled.map(comparable));

  const unclaimed = paths.filter((path) => {
    const name = basename(path);
    return !expected.has(name.normalize("NFC")) && !inUse.has(comparable(path)) && !kept.has(fileHashIn(name));
  });
  return unclaimed.map((path) => ({ path, stamped: isStamped(path) }));
}

function comparable(path: string): string {
  return path.normalize("NFC").toLowerCase();
}
