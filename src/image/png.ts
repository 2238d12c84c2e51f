import { constants } from "node:zlib";
import { PNG } from "pngjs";
import { type Bitmap, pixelHash } from "./bitmap.ts";
import { addStamp, readStamp } from "./stamp.ts";

/** "Up" suits the flat areas of a UI, and trying every filter on every row takes several times as long. */
const FILTER_UP = 2;

export function encodePng(bitmap: Bitmap): Buffer {
  const png = Object.assign(new PNG(), bitmap);
  return PNG.sync.write(png, { filterType: FILTER_UP, deflateLevel: 6, deflateStrategy: constants.Z_DEFAULT_STRATEGY });
}

export function encodeStampedPng(bitmap: Bitmap, hash: string): Buffer {
  return addStamp(encodePng(bitmap), hash);
}

/** Any valid PNG, as 8-bit RGBA. Throws on a broken one. */
export function decodePng(bytes: Buffer): Bitmap {
  const { width, height, data } = PNG.sync.read(bytes);
  return { width, height, data };
}

/** The hash of a PNG's pixels, with no decoding while its stamp holds. Throws on a broken file. */
export function pixelHashOfPng(bytes: Buffer): string {
  return readStamp(bytes)?.pixels ?? pixelHash(decodePng(bytes));
}
