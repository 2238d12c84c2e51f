// Reads goldens and other images that we may not have written. The path may hold anything, such as a pipe or a huge
// file.
import { readFileSync, type Stats, statSync } from "node:fs";
import { systemCodeOf } from "../errors.ts";
import { sizeOfPng } from "./chunks.ts";
import { ImageRefused, requireAllowedFileSize, requireAllowedSize } from "./limits.ts";

/** Undefined when there is no such file. Throws `ImageRefused` for one that is over a limit, or is no plain file. */
export function readImageFile(path: string): Buffer | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return undefined;
  // Opening a pipe waits for a writer, and a device can be endless.
  if (!stats.isFile()) throw new ImageRefused(`it is ${kindOf(stats)}, not a file`);
  requireAllowedFileSize(stats.size);
  const bytes = readFileSync(path);
  const size = sizeOfPng(bytes);
  if (size) requireAllowedSize(size);
  return bytes;
}

/** Like `readImageFile`, but returns undefined for any file that cannot be read. */
export function readImageFileOrNothing(path: string): Buffer | undefined {
  try {
    return readImageFile(path);
  } catch (error) {
    if (error instanceof ImageRefused || systemCodeOf(error)) return undefined;
    throw error;
  }
}

function kindOf(stats: Stats): string {
  if (stats.isDirectory()) return "a folder";
  if (stats.isFIFO()) return "a pipe";
  return stats.isSocket() ? "a socket" : "a device";
}
