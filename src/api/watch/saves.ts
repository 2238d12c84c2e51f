import { once } from "node:events";
import { fstatSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { watch } from "chokidar";
import { unlessUnreadable } from "../../lib/files.ts";
import { portableRelative } from "../../lib/paths.ts";
import { buildFoldersOf } from "../../runtime/compiler/build-folders.ts";
import { changesBetween, isInput, isInputFolder, takeSnapshot } from "../../runtime/compiler/snapshot.ts";
import type { BuildFolders } from "../../runtime/context.ts";

/** An editor's save can be several writes, and "save all" several files. */
const SETTLE_MILLIS = 60;
const POLL_MILLIS = 500;
/** A large project is looked over less often, so that it takes only this share of the time. */
const POLL_SHARE = 0.02;

export interface Saves {
  /** Aborts when a file is saved that `take` has not yet given. */
  readonly pending: AbortSignal;
  /** Waits for saves, and gives the files from the root. */
  take(signal: AbortSignal): Promise<string[]>;
  /** Watches these from now on. Until then it knows only the root. */
  follow(folders: BuildFolders): void;
  close(): Promise<void>;
}

/**
 * Comparing snapshots decides what was saved, by the same rules as for the resident compiler. An event of the file
 * watcher only has the next snapshot taken soon. Polling finds the saves that cause none: those outside the root, and
 * those behind a link that was made or changed meanwhile.
 */
export async function watchSaves(root: string, onError: (error: unknown) => void): Promise<Saves> {
  const files = new Set<string>();
  let saved = new AbortController();
  let folders = buildFoldersOf(root);
  let known = takeSnapshot(folders, process.env);
  let isSettling = false;

  const compare = (): void => {
    const start = performance.now();
    const now = takeSnapshot(folders, process.env);
    for (const path of changesBetween(known, now).filter((it) => !isOwnOutput(it)))
      files.add(portableRelative(root, path));
    known = now;
    isSettling = false;
    timer = setTimeout(compare, Math.max(POLL_MILLIS, (performance.now() - start) / POLL_SHARE));
    if (files.size > 0) saved.abort();
  };
  const compareSoon = (): void => {
    if (isSettling) return;
    isSettling = true;
    clearTimeout(timer);
    timer = setTimeout(compare, SETTLE_MILLIS);
  };
  let timer = setTimeout(compare, POLL_MILLIS);

  // Only folders are watched, since macOS needs a descriptor for each watched file. A folder's raw events tell of its files.
  const ignored = (path: string, stats?: Stats): boolean => stats?.isFile() || isIgnored(root, join(path));
  const watcher = watch(root, { ignoreInitial: true, ignored });
  watcher.on("error", onError).on("all", compareSoon);
  watcher.on("raw", (_, name, details) => {
    const { watchedPath = root } = details as { watchedPath?: string };
    if (!name || !isIgnored(root, join(watchedPath, name))) compareSoon();
  });
  await new Promise<void>((resolve) => watcher.once("ready", resolve));

  return {
    get pending() {
      return saved.signal;
    },
    async take(signal) {
      if (!saved.signal.aborted) await once(saved.signal, "abort", { signal });
      const taken = [...files];
      files.clear();
      saved = new AbortController();
      return taken;
    },
    follow(next) {
      folders = next;
    },
    async close() {
      await watcher.close();
      clearTimeout(timer);
    },
  };
}

/** With the output redirected into the project, every round would cause the next. */
function isOwnOutput(path: string): boolean {
  const stats = unlessUnreadable(() => statSync(path));
  // On Windows, a descriptor that is no file may have no status.
  const outputs = [process.stdout.fd, process.stderr.fd].map((it) => unlessUnreadable(() => fstatSync(it)));
  return stats !== undefined && outputs.some((output) => output?.dev === stats.dev && output.ino === stats.ino);
}

function isIgnored(root: string, path: string): boolean {
  if (path === root) return false;
  const isInSources = relative(root, dirname(path)).split(sep).includes("src");
  return !isInput(basename(path), dirname(path) === root) || !isInputFolder(basename(path), path, isInSources);
}
