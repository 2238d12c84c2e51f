import { once } from "node:events";
import { fstatSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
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
 * Events tell at once of the usual save. Looking everything over now and then finds the rest: those outside the root,
 * and those behind a link that was made or changed meanwhile.
 */
export async function watchSaves(root: string, onError: (error: unknown) => void): Promise<Saves> {
  const files = new Set<string>();
  let saved = new AbortController();
  const note = (path: string, stats: Stats | undefined): void => {
    if (isOwnOutput(stats)) return;
    files.add(portableRelative(root, path));
    saved.abort();
  };
  const watcher = watch(root, {
    ignoreInitial: true,
    alwaysStat: true,
    ignored: (path) => isIgnored(root, join(path)),
  });
  watcher.on("error", onError).on("all", (event, path, stats) => {
    if (event !== "addDir" && event !== "unlinkDir") note(path, stats);
  });
  await new Promise<void>((resolve) => watcher.once("ready", resolve));

  let folders = buildFoldersOf(root);
  let known = takeSnapshot(folders, process.env);
  const lookOver = (): void => {
    const now = takeSnapshot(folders, process.env);
    for (const path of changesBetween(known, now))
      note(
        path,
        unlessUnreadable(() => statSync(path)),
      );
    known = now;
  };
  const poll = (): void => {
    const start = performance.now();
    lookOver();
    timer = setTimeout(poll, Math.max(POLL_MILLIS, (performance.now() - start) / POLL_SHARE));
  };
  let timer = setTimeout(poll, POLL_MILLIS);

  return {
    get pending() {
      return saved.signal;
    },
    async take(signal) {
      if (!saved.signal.aborted) await once(saved.signal, "abort", { signal });
      await sleep(SETTLE_MILLIS, undefined, { signal });
      // Or else the next look would report these saves again.
      lookOver();
      const taken = [...files];
      files.clear();
      saved = new AbortController();
      return taken;
    },
    follow(next) {
      folders = next;
    },
    close() {
      clearTimeout(timer);
      return watcher.close();
    },
  };
}

/** With the output redirected into the project, every round would cause the next. */
function isOwnOutput(stats: Stats | undefined): boolean {
  const outputs = [process.stdout.fd, process.stderr.fd].map((descriptor) => fstatSync(descriptor));
  return outputs.some(({ dev, ino }) => dev === stats?.dev && ino === stats.ino);
}

function isIgnored(root: string, path: string): boolean {
  if (path === root) return false;
  const isInSources = relative(root, dirname(path)).split(sep).includes("src");
  return !isInput(basename(path), dirname(path) === root) || !isInputFolder(basename(path), path, isInSources);
}
