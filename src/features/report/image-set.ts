import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { unlessUnreadable, writeAtomically } from "../../lib/files.ts";
import { sha256 } from "../../lib/hash.ts";
import { sizeOfPng } from "../../lib/image/chunks.ts";
import { readImageFileOrNothing } from "../../lib/image/image-file.ts";
import type { Picture } from "../../schema/page-data.ts";

export const IMAGE_NAME = /^images\/[0-9a-f]{20}\.png$/;

/**
 * The images of one report. They are named by content hash, so no id ends up in a URL and no browser shows a stale one.
 */
export class ImageSet {
  /**
   * Holds an image's paths rather than its bytes where possible, so that thousands of images are not kept in memory. It
   * has every path, since an approval can replace one of them.
   */
  private readonly sources = new Map<string, Set<string | Buffer>>();
  private readonly byPath = new Map<string, Picture | undefined>();

  get names(): string[] {
    return [...this.sources.keys()];
  }

  /** Undefined for a file that is absent or no PNG, such as a Git LFS pointer. */
  addFile(path: string | undefined): Picture | undefined {
    if (path === undefined) return undefined;
    if (!this.byPath.has(path)) {
      const bytes = readImageFileOrNothing(path);
      this.byPath.set(path, bytes && this.addBytes(bytes, path));
    }
    return this.byPath.get(path);
  }

  /** Takes a file's hash on trust, if `folder` already has that image. The file is then never read. */
  addIfCopied(path: string, hash: string, size: Omit<Picture, "name">, folder: string): void {
    const name = nameOfHash(hash);
    if (!IMAGE_NAME.test(name) || !existsSync(join(folder, name))) return;
    this.sources.set(name, (this.sources.get(name) ?? new Set()).add(path));
    this.byPath.set(path, { name, ...size });
  }

  addBytes(bytes: Buffer, source: string | Buffer = bytes): Picture | undefined {
    const size = sizeOfPng(bytes);
    if (!size) return undefined;
    const name = nameOf(bytes);
    this.sources.set(name, (this.sources.get(name) ?? new Set()).add(source));
    return { name, ...size };
  }

  /** Undefined for a name that is not in the set, and if all of its files have changed since they were added. */
  read(name: string): Buffer | undefined {
    for (const source of this.sources.get(name) ?? []) {
      const bytes = typeof source === "string" ? readImageFileOrNothing(source) : source;
      if (bytes && nameOf(bytes) === name) return bytes;
    }
    return undefined;
  }

  /** Reads an image into memory, before its file is replaced. */
  keep(path: string | undefined): void {
    const bytes = path === undefined ? undefined : readImageFileOrNothing(path);
    if (bytes && this.sources.has(nameOf(bytes))) this.addBytes(bytes);
  }

  copyTo(folder: string): void {
    for (const name of this.sources.keys()) {
      const bytes = existsSync(join(folder, name)) ? undefined : this.read(name);
      if (bytes) writeAtomically(join(folder, name), bytes);
    }
  }
}

/** Deletes only files that are named after their own hash, since the folder may hold the user's files too. */
export function removeEarlierImages(folder: string, keep: string[]): void {
  const kept = new Set(keep);
  for (const file of unlessUnreadable(() => readdirSync(join(folder, "images"))) ?? []) {
    const name = `images/${file}`;
    const bytes = IMAGE_NAME.test(name) && !kept.has(name) ? readImageFileOrNothing(join(folder, name)) : undefined;
    if (bytes && nameOf(bytes) === name) rmSync(join(folder, name), { force: true });
  }
}

export function nameOfHash(hash: string): string {
  return `images/${hash.slice(0, 20)}.png`;
}

export function nameOf(bytes: Buffer): string {
  return nameOfHash(sha256(bytes));
}
