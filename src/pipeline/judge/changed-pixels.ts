import pixelmatch from "pixelmatch";
import { type Bitmap, bandsOf, CHANNELS, DEEP_SCALE, pixelRow, pixelWords } from "../../lib/image/bitmap.ts";
import { MAX_PIXELS } from "../../lib/image/limits.ts";
import { sum } from "../../lib/lists.ts";
import type { Tolerance } from "../../schema/settings/settings.ts";

/**
 * One byte for each pixel, set to 1 where the images differ. It covers both images, or only the golden if that is too
 * large.
 */
export interface Mask {
  width: number;
  height: number;
  marks: Uint8Array;
  /** How many marks each row has. */
  rowCounts: number[];
}

/** Exact in all four channels. Where the sizes differ, a pixel that only one image has counts as changed. */
export function differingPixels(golden: Bitmap, actual: Bitmap): Mask {
  const both = { width: Math.max(golden.width, actual.width), height: Math.max(golden.height, actual.height) };
  // The area that covers a very wide image and a very tall one may not fit in memory.
  const { width, height } = both.width * both.height > MAX_PIXELS ? golden : both;
  const marks = new Uint8Array(width * height);
  const rowCounts = new Array<number>(height).fill(0);
  for (const { top, bottom } of bandsOf(golden, actual).filter(({ top }) => top < height)) {
    const row = marks.subarray(top * width, (top + 1) * width);
    const count = markRow(golden, actual, top, row);
    if (count === 0) continue;
    rowCounts.fill(count, top, bottom);
    for (let y = top + 1; y < Math.min(bottom, height); y++) marks.set(row, y * width);
  }
  return { width, height, marks, rowCounts };
}

/** Returns the number of marks. */
function markRow(golden: Bitmap, actual: Bitmap, y: number, row: Uint8Array): number {
  const [was, now] = [pixelRow(golden, y), pixelRow(actual, y)];
  if (!golden.deepSamples && was.equals(now)) return 0;
  const [before, after] = [pixelWords(was), pixelWords(now)];
  const shared = Math.min(before.length, after.length);
  const covered = Math.min(row.length, Math.max(before.length, after.length));
  row.fill(1, shared, covered);
  let count = covered - shared;
  for (let x = 0; x < shared; x++) {
    const differs = golden.deepSamples
      ? channelDistance(golden, y * golden.width + x, actual, y * actual.width + x) > 0
      : before[x] !== after[x];
    if (!differs) continue;
    row[x] = 1;
    count++;
  }
  return count;
}

/** Keeps the `differing` pixels that exceed the tolerance. The images must be of the same size. */
export function countedPixels(golden: Bitmap, actual: Bitmap, differing: Mask, tolerance: Tolerance): Mask {
  const { channel = 0, perceptual } = tolerance;
  if (channel === 0 && perceptual === undefined) return differing;
  const visible = perceptual === undefined ? undefined : visibleChanges(golden, actual, perceptual);
  const marks = differing.marks.map((mark, pixel) => {
    if (mark === 0 || visible?.[pixel * CHANNELS + CHANNELS - 1] === 0) return 0;
    return channelDistance(golden, pixel, actual, pixel) > channel ? 1 : 0;
  });
  const { width, height } = differing;
  const rowCounts = Array.from({ length: height }, (_, y) => sum(marks.subarray(y * width, (y + 1) * width)));
  return { width, height, marks, rowCounts };
}

/** In these rows, or in all. */
export function countMarks({ rowCounts }: Mask, top?: number, bottom?: number): number {
  return sum(rowCounts.slice(top, bottom));
}

/** The largest difference in a channel, in 8-bit steps. A 16-bit golden can be off by a fraction of one. */
function channelDistance(golden: Bitmap, goldenPixel: number, actual: Bitmap, actualPixel: number): number {
  const samples = golden.deepSamples ?? golden.data;
  const scale = golden.deepSamples ? DEEP_SCALE : 1;
  let largest = 0;
  for (let channel = 0; channel < CHANNELS; channel++) {
    const before = samples[goldenPixel * CHANNELS + channel] ?? 0;
    const after = actual.data[actualPixel * CHANNELS + channel] ?? 0;
    largest = Math.max(largest, Math.abs(before - after * scale));
  }
  return largest / scale;
}

/** RGBA that is transparent except where pixelmatch sees a change. */
function visibleChanges(golden: Bitmap, actual: Bitmap, threshold: number): Buffer {
  const { width, height } = actual;
  const painted = Buffer.alloc(actual.data.length);
  // Anti-aliased pixels count too, since pixelmatch would otherwise ignore them however much they changed.
  const options = { threshold, includeAA: true, diffMask: true };
  // It reads whole words, and a pooled buffer may be misaligned.
  pixelmatch(new Uint8Array(golden.data), new Uint8Array(actual.data), painted, width, height, options);
  return painted;
}
