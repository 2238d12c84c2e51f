import { lstatSync, mkdtempSync, readdirSync, renameSync, rmdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { messageOf } from "../../lib/errors.ts";
import { writeDurably } from "../../lib/files.ts";
import type { Bitmap } from "../../lib/image/bitmap.ts";
import { readImageFile } from "../../lib/image/image-file.ts";
import { ImageRefused } from "../../lib/image/limits.ts";
import { decodePng, frameCountOfPng, pixelHashOfPng } from "../../lib/image/png.ts";

const LFS_POINTER = "version https://git-lfs";

/** A golden, or the image of an earlier render. */
export type StoredImage =
  | { state: "present"; bytes: Buffer; pixelHash: string }
  | { state: "missing" }
  | { state: "unreadable"; reason: string };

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

/** A stamp vouches only that the file is as it was stamped, so even a present image can fail here. */
export function decodeStored(bytes: Buffer): (Bitmap & { frameCount: number }) | { reason: string } {
  try {
    return { ...decodePng(bytes), frameCount: frameCountOfPng(bytes) };
  } catch (error) {
    return { reason: whyUnreadable(error) };
  }
}

/** Replaces whatever is there. A folder may hold somebody's files, so unless it is empty it is only moved aside. */
export function writeGolden(path: string, png: Uint8Array | string): void {
  if (lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    if (readdirSync(path).length === 0) rmdirSync(path);
    else renameSync(path, join(mkdtempSync(join(dirname(path), "replaced-")), basename(path)));
  }
  writeDurably(path, png);
}

function whyUnreadable(error: unknown): string {
  if (error instanceof ImageRefused) return `The golden cannot be read: ${error.message}.`;
  return `The golden is truncated or cannot be read as a PNG (${messageOf(error)}).`;
}
