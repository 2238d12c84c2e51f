import pixelmatch from "pixelmatch";
import { type Bitmap, CHANNELS, DEEP_SCALE, pixelRow, pixelWords } from "../../lib/image/bitmap.ts";
import { MAX_PIXELS } from "../../lib/image/limits.ts";
import type { Tolerance } from "../../schema/settings/settings.ts";

/**
 * One byte for each pixel, set to 1 where the images differ. It covers both images, or only the golden if that is too
 * large.
 */
export interface Mask {
  width: number;
  height: number;
  marks: Uint8Array;
}

/** Exact in all four channels. Where the sizes differ, a pixel that only one image has counts as changed. */
export function differingPixels(golden: Bitmap, actual: Bitmap): Mask {
  const both = { width: Math.max(golden.width, actual.width), height: Math.max(golden.height, actual.height) };
  // The area that covers a very wide image and a very tall one may not fit in memory.
  const { width, height } = both.width * both.height > MAX_PIXELS ? golden : both;
  const marks = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    const [was, now] = [pixelRow(golden, y), pixelRow(actual, y)];
    if (!golden.deepSamples && was.equals(now)) continue;
    const [before, after] = [pixelWords(was), pixelWords(now)];
    const shared = Math.min(before.length, after.length);
    const row = marks.subarray(y * width, (y + 1) * width);
    row.fill(1, shared, Math.max(before.length, after.length));
    for (let x = 0; x < shared; x++) {
      const differs = golden.deepSamples
        ? channelDistance(golden, y * golden.width + x, actual, y * actual.width + x) > 0
        : before[x] !== after[x];
      if (differs) row[x] = 1;
    }
  }
  return { width, height, marks };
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
  return { ...differing, marks };
}

export function countMarks(marks: Uint8Array): number {
  let count = 0;
  for (let pixel = 0; pixel < marks.length; pixel++) count += marks[pixel] ?? 0;
  return count;
}

/** The bitmap's pixels at the top left of a transparent area. */
export function padded(bitmap: Bitmap, width: number, height: number): Buffer {
  // Always a fresh buffer: pixelmatch reads whole words, and a pooled buffer may be misaligned.
  const data = Buffer.alloc(width * height * CHANNELS);
  const rowBytes = bitmap.width * CHANNELS;
  for (let y = 0; y < bitmap.height; y++) {
    bitmap.data.copy(data, y * width * CHANNELS, y * rowBytes, (y + 1) * rowBytes);
  }
  return data;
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
  pixelmatch(padded(golden, width, height), padded(actual, width, height), painted, width, height, options);
  return painted;
}
