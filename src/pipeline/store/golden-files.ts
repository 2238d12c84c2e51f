// The goldens that are on disk, whatever the build says of their previews.
import { join } from "node:path";
import { firstVisit, listFolder } from "../../lib/folders.ts";
import { readImageFileOrNothing } from "../../lib/image/image-file.ts";
import { readStamp } from "../../lib/image/stamp.ts";
import type { Platform } from "../../schema/wire/model.ts";
import { looksLikeOurs } from "../plan/ids.ts";
import { goldensRoot } from "./locations.ts";

const TARGET_FOLDER = /^(desktop|android(-.+)?)$/;

export interface GoldenFile {
  path: string;
  name: string;
  platform: Platform;
  /** Such as `desktop` or `android-release`. The file may be in a folder below that one. */
  targetFolder: string;
}

/** Lists a module's goldens for every platform, variant and host. */
export function goldensOfModule(projectDir: string): GoldenFile[] {
  const root = goldensRoot({ projectDir });
  const targetFolders = listFolder(root).folders.filter((name) => TARGET_FOLDER.test(name));
  return targetFolders.flatMap((targetFolder) => {
    const platform = targetFolder === "desktop" ? "desktop" : "android";
    return foldersUnder(join(root, targetFolder), new Set()).flatMap((folder) =>
      goldenNamesIn(folder).map((name): GoldenFile => ({ path: join(folder, name), name, platform, targetFolder })),
    );
  });
}

/** Lists our goldens, recognised by name or by stamp, since other tools keep images in the same folder. */
export function goldenNamesIn(folder: string): string[] {
  const images = listFolder(folder).files.filter((name) => name.endsWith(".png"));
  return images.filter((name) => looksLikeOurs(name) || isStamped(join(folder, name)));
}

export function isStamped(path: string): boolean {
  const bytes = readImageFileOrNothing(path);
  return bytes !== undefined && readStamp(bytes) !== undefined;
}

function foldersUnder(folder: string, visited: Set<string>): string[] {
  if (!firstVisit(folder, visited)) return [];
  return [folder, ...listFolder(folder).folders.flatMap((name) => foldersUnder(join(folder, name), visited))];
}
