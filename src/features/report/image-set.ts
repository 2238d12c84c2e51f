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
  /** Holds an image's path rather than its bytes where possible, so that thousands of images are not kept in memory. */
  private readonly sources = new Map<string, string | Buffer>();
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

  addBytes(bytes: Buffer, source: string | Buffer = bytes): Picture | undefined {
    const size = sizeOfPng(bytes);
    if (!size) return undefined;
    const name = nameOf(bytes);
    if (!this.sources.has(name)) this.sources.set(name, source);
    return { name, ...size };
  }

  /** Undefined for a name that is not in the set, and for a file that has changed since it was added. */
  read(name: string): Buffer | undefined {
    const source = this.sources.get(name);
    const bytes = typeof source === "string" ? readImageFileOrNothing(source) : source;
    return bytes && nameOf(bytes) === name ? bytes : undefined;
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

function nameOf(bytes: Buffer): string {
  return `images/${sha256(bytes).slice(0, 20)}.png`;
}
