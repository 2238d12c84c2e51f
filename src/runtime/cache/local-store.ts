import { appendFileSync, readFileSync, rmSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "../../lib/errors.ts";
import { unlessUnreadable, writeAtomically } from "../../lib/files.ts";
import { listFolder } from "../../lib/folders.ts";
import { sum } from "../../lib/lists.ts";
import { seal, unseal } from "./envelope.ts";
import type { CacheLocation } from "./location.ts";

/** All our files are in here, so that nothing else is deleted from a folder that the user named. */
const OWN_FOLDER = "renders";
/** A line for each run since the last trim, with the bytes that it added. */
const GROWTH_LOG = "growth.txt";
/** Listing the cache is slow, so it is trimmed well below its limit, and again only when it has grown by the rest. */
const SHARE_AFTER_TRIM = 0.8;
/** The least that a file takes on disk. */
const BLOCK_BYTES = 4096;

interface StoredFile {
  path: string;
  bytes: number;
  lastUsed: number;
}

/** The cache's files on this machine. Any number of processes may use it at once, and no failure of it fails a run. */
export class LocalStore {
  /** Why something could not be stored, if so. */
  problem?: string;
  private readonly folder: string;
  private addedBytes = 0;

  constructor(private readonly location: CacheLocation) {
    this.folder = join(location.folder, OWN_FOLDER);
  }

  get(key: string): Buffer | undefined {
    const sealed = unlessUnreadable(() => readFileSync(this.pathOf(key)));
    const content = unseal(key, sealed);
    // The modification time says when it was last used.
    if (content) unlessUnreadable(() => utimesSync(this.pathOf(key), new Date(), new Date()));
    return content;
  }

  put(key: string, content: Uint8Array): void {
    // Replacing a file takes far longer than reading it, and a run with --no-cache mostly stores what is there.
    if (this.get(key)?.equals(content)) return;
    try {
      writeAtomically(this.pathOf(key), seal(key, content));
      this.addedBytes += onDisk(content.length);
    } catch (error) {
      this.problem ??= `The render cache in ${this.location.folder} cannot be written: ${messageOf(error)}`;
    }
  }

  /** Removes the files that were used least recently, if the cache may have outgrown its limit. */
  trim(): void {
    if (this.addedBytes === 0) return;
    const log = join(this.folder, GROWTH_LOG);
    const growth = unlessUnreadable(() => {
      appendFileSync(log, `${this.addedBytes}\n`);
      return sum(readFileSync(log, "utf8").split("\n").map(Number));
    });
    this.addedBytes = 0;
    const { maxBytes } = this.location;
    if (growth !== undefined && growth <= maxBytes * (1 - SHARE_AFTER_TRIM)) return;

    unlessUnreadable(() => rmSync(log, { force: true }));
    let kept = 0;
    for (const { path, bytes } of this.files().sort((a, b) => b.lastUsed - a.lastUsed)) {
      kept += bytes;
      if (kept > maxBytes * SHARE_AFTER_TRIM) unlessUnreadable(() => rmSync(path, { force: true }));
    }
  }

  usage(): { files: number; bytes: number } {
    const files = this.files();
    return { files: files.length, bytes: sum(files.map(({ bytes }) => bytes)) };
  }

  clear(): void {
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }

  private files(): StoredFile[] {
    const folders = listFolder(this.folder).folders.map((name) => join(this.folder, name));
    const paths = folders.flatMap((folder) => listFolder(folder).files.map((name) => join(folder, name)));
    return paths.flatMap((path) => {
      const stats = unlessUnreadable(() => statSync(path));
      return stats ? { path, bytes: onDisk(stats.size), lastUsed: stats.mtimeMs } : [];
    });
  }

  private pathOf(key: string): string {
    return join(this.folder, key.slice(0, 2), key);
  }
}

function onDisk(bytes: number): number {
  return Math.ceil((bytes + 1) / BLOCK_BYTES) * BLOCK_BYTES;
}
