// The goldens that are on disk, whatever the build says of their previews.
import { rmSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { removeEmptyFolders } from "../../lib/files.ts";
import { firstVisit, listFolder } from "../../lib/folders.ts";
import { readImageFileOrNothing } from "../../lib/image/image-file.ts";
import { readStamp } from "../../lib/image/stamp.ts";
import { BUILD_SCRIPTS, SETTINGS_SCRIPTS } from "../../runtime/gradle/project-root.ts";
import type { Settings } from "../../schema/settings/settings.ts";
import type { Platform } from "../../schema/wire/model.ts";
import { looksLikeOurs, spelledInId } from "../plan/ids.ts";
import { goldensRoot } from "./locations.ts";

export const TARGET_FOLDER = /^(desktop|android(-.+)?)$/;
/** A host folder is named after the system and the architecture, as Node.js spells them. */
const HOST_FOLDER = /^(aix|android|darwin|freebsd|linux|netbsd|openbsd|sunos|win32)-\w+$/;
/** These are large, or hold copies of images. Our own output is in `composeproof`, wherever the build folder is. */
const NOT_SEARCHED = /^(build|node_modules|composeproof|kotlin|java|res|\.git|\.gradle|\.idea|\.composeproof)$/;

/** A golden's path is `root/targetFolder/host/subfolders/name`. */
export interface GoldenFile {
  path: string;
  name: string;
  platform: Platform;
  root: string;
  /** Such as `desktop` or `android-release`. */
  targetFolder: string;
  /** Empty unless goldens are kept for each host. */
  host: string;
  subfolders: string[];
}

/** Lists the goldens in the folder that the settings name, for every platform, variant and host. */
export function goldensOfModule(projectDir: string, settings: Settings): GoldenFile[] {
  const root = goldensRoot({ projectDir }, settings);
  const targetFolders = listFolder(root).folders.filter((name) => TARGET_FOLDER.test(name));
  return targetFolders.flatMap((targetFolder) => goldensOfTarget(root, targetFolder));
}

/** Also finds goldens in other folders of the module, where earlier or unknown settings have put them. */
export function searchGoldens(projectDir: string, settings: Settings = {}): GoldenFile[] {
  const visited = new Set<string>();
  const search = (folder: string): GoldenFile[] => {
    if (!firstVisit(folder, visited)) return [];
    const children = listFolder(folder).folders.filter((name) => !NOT_SEARCHED.test(name));
    const inModule = children.map((name) => join(folder, name)).filter((path) => !isModule(path));
    return inModule.flatMap((path) => {
      const isTarget = folder !== projectDir && TARGET_FOLDER.test(basename(path));
      return isTarget
        ? goldensOfTarget(folder, basename(path)).filter(({ name }) => looksLikeOurs(name))
        : search(path);
    });
  };
  const inDefaultFolder = settings.goldensDir === undefined ? [] : goldensOfModule(projectDir, {});
  const known = [...goldensOfModule(projectDir, settings), ...inDefaultFolder];
  return [...new Map([...search(projectDir), ...known].map((golden) => [golden.path, golden])).values()];
}

/** The folder whose marker gives the golden's edition. */
export function markedFolderOf({ root, targetFolder, host }: GoldenFile): string {
  return join(root, targetFolder, host);
}

/** The paths of the goldens in a target's folder, and in the folders of packages below it. */
export function goldensIn(folder: string): string[] {
  const folders = foldersUnder(folder, new Set(), (name) => spelledInId(name) === name);
  return folders.flatMap((path) => goldenNamesIn(path).map((name) => join(path, name)));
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

/** Also removes the folders of packages that this leaves empty. */
export function removeGolden(path: string): void {
  rmSync(path, { force: true });
  if (!TARGET_FOLDER.test(basename(dirname(path)))) removeEmptyFolders(dirname(path));
}

function goldensOfTarget(root: string, targetFolder: string): GoldenFile[] {
  const platform = targetFolder === "desktop" ? "desktop" : "android";
  const start = join(root, targetFolder);
  return foldersUnder(start, new Set(), () => true).flatMap((folder) => {
    const subfolders = relative(start, folder).split(sep).filter(Boolean);
    const host = HOST_FOLDER.test(subfolders[0] ?? "") ? (subfolders.shift() ?? "") : "";
    const place = { platform, root, targetFolder, host, subfolders } as const;
    return goldenNamesIn(folder).map((name): GoldenFile => ({ ...place, path: join(folder, name), name }));
  });
}

/** A module may be configured from its parent's script, and then has only its sources to show for it. */
function isModule(folder: string): boolean {
  const { files, folders } = listFolder(folder);
  const scripts = [...BUILD_SCRIPTS, ...SETTINGS_SCRIPTS];
  return folders.includes("src") || files.some((name) => scripts.includes(name));
}

function foldersUnder(folder: string, visited: Set<string>, enters: (name: string) => boolean): string[] {
  if (!firstVisit(folder, visited)) return [];
  const children = listFolder(folder).folders.filter(enters);
  return [folder, ...children.flatMap((name) => foldersUnder(join(folder, name), visited, enters))];
}
