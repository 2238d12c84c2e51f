// A rough measure of how alike two images are, which content that has moved up or down does not upset.
import { crc32 } from "node:zlib";
import { type Bitmap, CHANNELS } from "./bitmap.ts";

const STRIP_WIDTH = 16;

export interface Sketch {
  /** The hashes of the image's short horizontal strips, sorted and each once. So a plain area counts for little. */
  strips: Uint32Array;
  /** Whether it has one colour all over. */
  isBlank: boolean;
}

export function sketchOf({ width, height, data }: Bitmap): Sketch {
  const hashes = new Set<number>();
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x += STRIP_WIDTH) {
      const start = (y * width + x) * CHANNELS;
      hashes.add(crc32(data.subarray(start, start + Math.min(STRIP_WIDTH, width - x) * CHANNELS), x));
    }
  }
  const isBlank = data.subarray(CHANNELS).equals(data.subarray(0, -CHANNELS));
  return { strips: Uint32Array.from(hashes).sort(), isBlank };
}

/** The share of their strips that both have, from 0 to 1. */
export function likeness({ strips: one }: Sketch, { strips: other }: Sketch): number {
  let shared = 0;
  let at = 0;
  for (const hash of one) {
    while ((other[at] ?? Number.POSITIVE_INFINITY) < hash) at++;
    if (other[at] === hash) shared++;
  }
  return shared / (one.length + other.length - shared);
}
