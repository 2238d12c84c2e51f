import { lstatSync, mkdtempSync, readdirSync, renameSync, rmdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { writeDurably } from "../../lib/files.ts";
import { readImageFile, readImageFileOrNothing } from "../../lib/image/image-file.ts";
import { pixelHashOfPng } from "../../lib/image/png.ts";
import type { DecodedImage, StoredImage } from "../judge/stored-image.ts";
import { decodeStored, whyUnreadable } from "../judge/stored-image.ts";

const LFS_POINTER = "version https://git-lfs";

export function readStoredImage(path: string): StoredImage {
  try {
    const bytes = readImageFile(path);
    if (!bytes) return { state: "missing" };
    if (bytes.toString("latin1", 0, LFS_POINTER.length) === LFS_POINTER) {
      return { state: "unreadable", reason: "The golden is a Git LFS pointer, not an image. Run git lfs pull." };
    }
    return { state: "present", bytes, pixelHash: pixelHashOfPng(bytes) };
  } catch (error) {
    return { state: "unreadable", reason: whyUnreadable(error) };
  }
}

/** The pixel hash of an image file. Undefined if there is none that can be read. */
export function pixelsAt(path: string): string | undefined {
  const image = readStoredImage(path);
  return image.state === "present" ? image.pixelHash : undefined;
}

/** The pixels of an image file. Undefined if there is none that can be read. */
export function decodeImageAt(path: string | undefined): DecodedImage | undefined {
  const bytes = path === undefined ? undefined : readImageFileOrNothing(path);
  const decoded = bytes && decodeStored(bytes);
  return decoded && "data" in decoded ? decoded : undefined;
}

/** Replaces whatever is at the path. A folder that is not empty is moved aside, since it may hold the user's files. */
export function writeGolden(path: string, png: Uint8Array | string): void {
  if (lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    if (readdirSync(path).length === 0) rmdirSync(path);
    else renameSync(path, join(mkdtempSync(join(dirname(path), "replaced-")), basename(path)));
  }
  writeDurably(path, png);
}
