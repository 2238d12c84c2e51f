// Whether anything that a build reads has changed. It looks every time: a watcher's events come late, or never.
import { randomUUID } from "node:crypto";
import { type BigIntStats, readFileSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { join, relative, sep } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { unlessUnreadable } from "../../lib/files.ts";
import { stampOf, statOf } from "../../lib/fingerprint.ts";
import { listFolder } from "../../lib/folders.ts";
import { sha256 } from "../../lib/hash.ts";
import { isInside } from "../../lib/paths.ts";
import type { BuildFolders } from "../context.ts";

/** The coarsest clock of a file system in use. Within one tick, a second write can leave the stamp as it was. */
const TICK_MILLIS = 2000;
const MAX_HASHED_BYTES = 100_000_000;
const TOOL_FOLDERS = [".git", ".gradle", ".kotlin", ".idea", ".vscode", ".claude", ".composeproof", "node_modules"];
const EDITOR_FILE = /^\.DS_Store$|^\.#|^\..*\.sw[a-p]$|~$|^\.composeproof-.*\.tmp$/;
/** What `--output` or a redirection puts beside the settings script. */
const LOOSE_OUTPUT = /\.(png|log)$/;
const GOLDENS = /[\\/]src[\\/]test[\\/]snapshots$/;

type Entry =
  /** `hash` is only for a file that was written within the last tick. */
  | { stamp: string; hash?: string }
  /** A folder that links also lead to under another path, where its files are listed. */
  | { sameAs: string };

export type Snapshot = Map<string, Entry>;

export function takeSnapshot({ root, others, sources, outputs }: BuildFolders, env: NodeJS.ProcessEnv): Snapshot {
  const snapshot: Snapshot = new Map();
  /** A folder is walked once by the rules for sources and once by the others, so a loop of links ends. */
  const firstPaths = new Map<string, string>();
  const recently = BigInt(Date.now() - TICK_MILLIS);
  const add = (path: string, stats: BigIntStats | undefined): void => {
    if (!stats) return;
    snapshot.set(path, { stamp: stampOf(stats), hash: stats.ctimeMs > recently ? hashOf(path) : undefined });
  };
  const visit = (folder: string, isInSources: boolean): void => {
    const key = `${isInSources} ${unlessUnreadable(() => realpathSync.native(folder))}`;
    const first = firstPaths.get(key);
    if (first !== undefined) {
      if (first !== folder) snapshot.set(folder, { sameAs: first });
      return;
    }
    firstPaths.set(key, folder);
    const { files, folders } = listFolder(folder);
    for (const name of files.filter((file) => isInput(file, folder === root))) {
      add(join(folder, name), statOf(join(folder, name)));
    }
    for (const name of folders) {
      const path = join(folder, name);
      if (isInputFolder(name, path, isInSources) && !outputs.includes(path)) visit(path, isInSources || name === "src");
    }
  };
  const start = (path: string, isInSources: boolean): void => {
    const stats = statOf(path);
    if (stats?.isDirectory()) visit(path, isInSources);
    else add(path, stats);
  };

  const gradleHome = env.GRADLE_USER_HOME ?? join(homedir(), ".gradle");
  const personal = ["gradle.properties", "init.gradle", "init.gradle.kts", "init.d"].map((it) => join(gradleHome, it));
  for (const path of [root, ...others, ...personal]) start(path, false);
  for (const path of sources) start(path, true);
  return snapshot;
}

export function isInput(fileName: string, isInRoot: boolean): boolean {
  return !EDITOR_FILE.test(fileName) && !(isInRoot && LOOSE_OUTPUT.test(fileName));
}

/** Under `src`, a folder named `build` is a package. */
export function isInputFolder(name: string, path: string, isInSources: boolean): boolean {
  return isInSources ? name !== ".git" && !GOLDENS.test(path) : name !== "build" && !TOOL_FOLDERS.includes(name);
}

/** Whether a walk from `start` comes to `folder`. A module or a package can have the name of a folder that it skips. */
export function isWalked(start: string, folder: string): boolean {
  const names = relative(start, folder).split(sep);
  const isEntered = (name: string, depth: number): boolean =>
    isInputFolder(name, join(start, ...names.slice(0, depth + 1)), names.slice(0, depth).includes("src"));
  return (folder === start || isInside(start, folder)) && names.every(isEntered);
}

/** The files that were written, added or removed, under each path that leads to them, and the links that changed. */
export function changesBetween(before: Snapshot, now: Snapshot): string[] {
  const written = [...now].filter(([path, entry]) => !isUnchanged(path, before.get(path), entry));
  const changes = [...written.map(([path]) => path), ...[...before.keys()].filter((path) => !now.has(path))];
  const throughLinks = [...now].flatMap(([link, entry]) => {
    if (!("sameAs" in entry)) return [];
    return changes
      .filter((path) => isInside(entry.sameAs, path))
      .map((path) => join(link, relative(entry.sameAs, path)));
  });
  return [...new Set([...changes, ...throughLinks])];
}

function isUnchanged(path: string, old: Entry | undefined, entry: Entry): boolean {
  if (!old) return false;
  if ("sameAs" in old || "sameAs" in entry) return isDeepStrictEqual(old, entry);
  return old.stamp === entry.stamp && (old.hash === undefined || old.hash === (entry.hash ?? hashOf(path)));
}

/** A file that is too large to read on every call gets a new value each time, and so counts as changed. */
function hashOf(path: string): string | undefined {
  if ((statOf(path)?.size ?? 0) > MAX_HASHED_BYTES) return randomUUID();
  return unlessUnreadable(() => sha256(readFileSync(path)));
}
