import { createHash } from "node:crypto";

export const CHANNELS = 4;

export interface Bitmap {
  width: number;
  height: number;
  /** RGBA rows with straight alpha. */
  data: Buffer;
  /** The 16-bit samples of a PNG that 8 bits cannot hold. `data` then has them rounded. */
  deepSamples?: Uint16Array;
}

/** An 8-bit sample times this is the same value in 16 bits. */
export const DEEP_SCALE = 257;

export function fromDeepSamples(width: number, height: number, samples: Uint16Array): Bitmap {
  const data = Buffer.alloc(samples.length);
  let isExact = true;
  for (let index = 0; index < samples.length; index++) {
    const sample = samples[index] ?? 0;
    data[index] = Math.round(sample / DEEP_SCALE);
    isExact &&= sample % DEEP_SCALE === 0;
  }
  return isExact ? { width, height, data } : { width, height, data, deepSamples: samples };
}

/** Hashes the size and the pixels. 16-bit samples are twice as long, so such an image never matches a render's hash. */
export function pixelHash(bitmap: Bitmap): string {
  return hashOfRows(bitmap, [bitmap.deepSamples ?? bitmap.data]);
}

/** The hash is the same however the rows are split. */
export function hashOfRows(
  { width, height }: Pick<Bitmap, "width" | "height">,
  rows: Iterable<NodeJS.ArrayBufferView>,
): string {
  const hash = createHash("sha256").update(`${width}x${height}\n`);
  for (const row of rows) hash.update(row);
  return hash.digest("hex");
}

/** Empty below the image. */
export function pixelRow({ width, data }: Bitmap, y: number): Buffer {
  return data.subarray(y * width * CHANNELS, (y + 1) * width * CHANNELS);
}

/** One signed number for each pixel, which is quick to compare. The order of its bytes is the processor's. */
export function pixelWords(data: Buffer): Int32Array {
  const aligned = data.byteOffset % CHANNELS === 0 ? data : new Uint8Array(data);
  return new Int32Array(aligned.buffer, aligned.byteOffset, aligned.length / CHANNELS);
}

/** Cuts an animation's tall bitmap into its frames, which share its memory. */
export function sliceFrames({ width, height, data }: Bitmap, frameCount: number): Bitmap[] {
  if (height % frameCount !== 0) throw new Error(`${height} rows do not make ${frameCount} frames of one size.`);
  const frameBytes = data.length / frameCount;
  return Array.from({ length: frameCount }, (_, index) => ({
    width,
    height: height / frameCount,
    data: data.subarray(index * frameBytes, (index + 1) * frameBytes),
  }));
}

/** A rectangle of an image, in pixels. */
export interface Region {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The part of the region that the bitmap has. It may be empty. */
export function crop(source: Bitmap, region: Region): Bitmap {
  const rows = rowsIn(source, region);
  return { width: widthIn(source, region), height: rows.length, data: Buffer.concat(rows) };
}

/** The rows of `crop`, which share the bitmap's memory. */
export function rowsIn(source: Bitmap, region: Region): Buffer[] {
  const rowBytes = widthIn(source, region) * CHANNELS;
  const height = Math.max(0, Math.min(region.height, source.height - region.y));
  return Array.from({ length: height }, (_, row) => {
    const start = ((region.y + row) * source.width + region.x) * CHANNELS;
    return source.data.subarray(start, start + rowBytes);
  });
}

function widthIn(source: Bitmap, region: Region): number {
  return Math.max(0, Math.min(region.width, source.width - region.x));
}

export function stackFrames(frames: Bitmap[]): Bitmap {
  const height = frames.reduce((sum, frame) => sum + frame.height, 0);
  const stacked = { width: frames[0]?.width ?? 0, height, data: Buffer.concat(frames.map(({ data }) => data)) };
  if (frames.every(({ deepSamples }) => !deepSamples)) return stacked;

  const deepSamples = Uint16Array.from(stacked.data, (sample) => sample * DEEP_SCALE);
  for (const [index, frame] of frames.entries()) deepSamples.set(frame.deepSamples ?? [], index * frame.data.length);
  return { ...stacked, deepSamples };
}

/**
 * Most rows of a UI equal the one above, and work that is done row by row can then be copied. Rows past the bottom count
 * as empty, so each of those repeats except the first.
 */
export function repeatsRowAbove({ width, height, data }: Bitmap, y: number): boolean {
  if (y === 0 || y >= height) return y > height;
  const rowBytes = width * CHANNELS;
  const start = y * rowBytes;
  return data.compare(data, start - rowBytes, start, start, start + rowBytes) === 0;
}

/** Rows that are all the same, in each of two images. */
export interface Band {
  top: number;
  /** The first row that is not in the band. */
  bottom: number;
}

/** Splits the rows that either image has into bands, so that a comparison need look at only one row of each. */
export function bandsOf(before: Bitmap, after: Bitmap): Band[] {
  const bands: Band[] = [];
  const isExact = !before.deepSamples && !after.deepSamples;
  for (let y = 0; y < Math.max(before.height, after.height); y++) {
    const last = bands.at(-1);
    if (last && isExact && repeatsRowAbove(before, y) && repeatsRowAbove(after, y)) last.bottom++;
    else bands.push({ top: y, bottom: y + 1 });
  }
  return bands;
}
