// Processors round differently as they blend colours, so the same drawing can differ by a level or two between hosts.
import { type Bitmap, CHANNELS } from "../../lib/image/bitmap.ts";
import type { Mask } from "./changed-pixels.ts";

const MAX_LEVELS = 2;
const ALPHA = CHANNELS - 1;
const OPAQUE = 255;
const AROUND = [-1, 0, 1];

/** Whether rounding alone explains the `differing` pixels of two images of the same size. */
export function differsOnlyByRounding(golden: Bitmap, actual: Bitmap, differing: Mask): boolean {
  const { marks } = differing;
  for (let pixel = marks.indexOf(1); pixel >= 0; pixel = marks.indexOf(1, pixel + 1)) {
    const distance = premultipliedDistance(golden, actual, pixel);
    if (distance > MAX_LEVELS) return false;
    // A plain fill is not blended, so a new colour there is a real change however slight.
    if (distance > 0 && isFlatAround(golden, pixel) && isFlatAround(actual, pixel)) return false;
  }
  return true;
}

/** Skia draws with premultiplied colours. Undoing that for a PNG magnifies the error in a nearly transparent pixel. */
function premultipliedDistance(golden: Bitmap, actual: Bitmap, pixel: number): number {
  let largest = 0;
  for (let channel = 0; channel < CHANNELS; channel++) {
    const difference = premultiplied(golden, pixel, channel) - premultiplied(actual, pixel, channel);
    largest = Math.max(largest, Math.abs(difference));
  }
  return largest;
}

function premultiplied({ data }: Bitmap, pixel: number, channel: number): number {
  const alpha = data.readUInt8(pixel * CHANNELS + ALPHA);
  return channel === ALPHA ? alpha : Math.round((data.readUInt8(pixel * CHANNELS + channel) * alpha) / OPAQUE);
}

/** Whether the 3x3 patch around a pixel has one colour. At an edge, the part inside the image counts. */
function isFlatAround({ width, height, data }: Bitmap, pixel: number): boolean {
  const colour = data.readUInt32BE(pixel * CHANNELS);
  const columns = AROUND.map((step) => (pixel % width) + step).filter((x) => x >= 0 && x < width);
  const rows = AROUND.map((step) => Math.floor(pixel / width) + step).filter((y) => y >= 0 && y < height);
  return rows.every((y) => columns.every((x) => data.readUInt32BE((y * width + x) * CHANNELS) === colour));
}
