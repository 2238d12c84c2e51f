// Detects changes to a build's inputs. It scans the files on every call, since a watcher's events can be late or lost.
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

/** The coarsest timestamp resolution of common file systems. A second write within it may not change the timestamp. */
const TIMESTAMP_RESOLUTION_MILLIS = 2000;
const MAX_HASHED_BYTES = 100_000_000;
const TOOL_FOLDERS = [".git", ".gradle", ".kotlin", ".idea", ".vscode", ".claude", ".composeproof", "node_modules"];
const EDITOR_FILE = /^\.DS_Store$|^\.#|^\..*\.sw[a-p]$|~$|^\.composeproof-.*\.tmp$/;
/** Images and logs that `--output` or a shell redirection leaves in the project root are not build inputs. */
const LOOSE_OUTPUT = /\.(png|log)$/;
const GOLDENS = /[\\/]src[\\/]test[\\/]snapshots$/;

type Entry =
  /** `hash` is set only for a file written so recently that its timestamp cannot be trusted. */
  | { stamp: string; hash?: string }
  /** A folder that was already visited under another path, through a symbolic link. Its files are listed there. */
  | { sameAs: string };

export type Snapshot = Map<string, Entry>;

export function takeSnapshot({ root, others, sources, outputs }: BuildFolders, env: NodeJS.ProcessEnv): Snapshot {
  const snapshot: Snapshot = new Map();
  /** Each real folder is visited at most once as a source folder and once as any other, so a cycle of links ends. */
  const firstPaths = new Map<string, string>();
  const recently = BigInt(Date.now() - TIMESTAMP_RESOLUTION_MILLIS);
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
  const userSettings = ["gradle.properties", "init.gradle", "init.gradle.kts", "init.d"].map((it) =>
    join(gradleHome, it),
  );
  for (const path of [root, ...others, ...userSettings]) start(path, false);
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

/**
 * Whether a walk from `start` reaches `folder`. It may not, since a module or package can have a name that is skipped.
 */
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

/** Whether a file is still as it was when the snapshot was taken. */
export function isAsIn(snapshot: Snapshot, path: string): boolean {
  const stats = statOf(path);
  return stats !== undefined && isUnchanged(path, snapshot.get(path), { stamp: stampOf(stats) });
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
