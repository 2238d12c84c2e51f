// How large an image may be. Pixels.kt holds a render to the same size, so all that we record can be read back.
import { plural } from "../text.ts";

/** The limit for all frames together. */
export const MAX_PIXELS = 64_000_000;
/**
 * The same limit as libpng's. The decoder keeps an object for each row, so a thin image costs far more than its pixels.
 */
const MAX_SIDE = 1_000_000;
/** Noise does not compress: the largest image takes 256 MB, and a little more for its rows and frames. */
const MAX_FILE_MEGABYTES = 300;

/** An image was rejected. The message is a clause that gives the reason, such as "it is a folder, not a file". */
export class ImageRefused extends Error {}

export function requireAllowedFileSize(bytes: number): void {
  const megabytes = Math.ceil(bytes / 1e6);
  if (megabytes <= MAX_FILE_MEGABYTES) return;
  throw new ImageRefused(`it takes ${plural(megabytes, "megabyte")}, and the limit is ${MAX_FILE_MEGABYTES}`);
}

export function requireAllowedSize({ width, height }: { width: number; height: number }, frameCount = 1): void {
  if (width * height * frameCount <= MAX_PIXELS && Math.max(width, height) <= MAX_SIDE) return;
  const size = `${frameCount > 1 ? `${plural(frameCount, "frame")} of ` : ""}${width}x${height} pixels`;
  const limit = `${MAX_PIXELS / 1e6} megapixels, with ${plural(MAX_SIDE, "pixel")} to a side`;
  throw new ImageRefused(`it has ${size}, and the limit is ${limit}`);
}
