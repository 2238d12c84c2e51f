import pixelmatch from "pixelmatch";
import type { Bitmap } from "../image/bitmap.ts";
import { plural } from "../shared/text.ts";

const CHANNELS = 4;
const RED = [255, 0, 0, 255];

export interface Difference {
  changedPixels: number;
  message: string;
  /** The golden, faded, with the changed pixels in red. */
  picture: Bitmap;
}

/** Exact in all four channels. Where the sizes differ, a pixel that only one image has counts as changed. */
export function compareBitmaps(golden: Bitmap, actual: Bitmap): Difference {
  const width = Math.max(golden.width, actual.width);
  const height = Math.max(golden.height, actual.height);
  const before = padded(golden, width, height);
  const after = padded(actual, width, height);
  const picture = Buffer.alloc(width * height * CHANNELS);
  // pixelmatch only paints the backdrop. Its count is perceptual even at threshold 0, and would miss some changes.
  pixelmatch(before, before, picture, width, height, { alpha: 0.25 });

  let changedPixels = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const offset = (y * width + x) * CHANNELS;
      const inOnlyOne = contains(golden, x, y) !== contains(actual, x, y);
      if (inOnlyOne || before.readUInt32LE(offset) !== after.readUInt32LE(offset)) {
        changedPixels++;
        picture.set(RED, offset);
      }
    }
  }
  return { changedPixels, message: describe(golden, actual, changedPixels), picture: { width, height, data: picture } };
}

function describe(golden: Bitmap, actual: Bitmap, changedPixels: number): string {
  const count = `${plural(changedPixels, "pixel")} ${changedPixels === 1 ? "differs" : "differ"}`;
  const [was, now] = [golden, actual].map(({ width, height }) => `${width}x${height}`);
  if (was !== now) return `The size changed from ${was} to ${now}; ${count}.`;
  const percent = (100 * changedPixels) / (actual.width * actual.height);
  return `${count} (${percent < 0.01 ? "under 0.01" : percent.toFixed(2)}% of ${now}).`;
}

function contains({ width, height }: Bitmap, x: number, y: number): boolean {
  return x < width && y < height;
}

function padded(bitmap: Bitmap, width: number, height: number): Buffer {
  // Always a fresh buffer: pixelmatch reads whole words, and a pooled buffer may be misaligned.
  const data = Buffer.alloc(width * height * CHANNELS);
  const rowBytes = bitmap.width * CHANNELS;
  for (let y = 0; y < bitmap.height; y++) {
    bitmap.data.copy(data, y * width * CHANNELS, y * rowBytes, (y + 1) * rowBytes);
  }
  return data;
}
