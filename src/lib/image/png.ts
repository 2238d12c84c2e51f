import { constants, inflateSync } from "node:zlib";
import { PNG } from "pngjs";
import { isAnimated, joinFrames, splitFrames } from "./apng.ts";
import { type Bitmap, fromDeepSamples, pixelHash, sliceFrames, stackFrames } from "./bitmap.ts";
import { type Chunk, imageData, joinChunks, readChunks, sizeOfPng } from "./chunks.ts";
import { encodeCompactPng, encodeTrueColorPng, isOpaque } from "./compact-png.ts";
import { ImageRefused, requireAllowedSize } from "./limits.ts";
import { FILTER, HEADER } from "./png-format.ts";
import { quickDecode } from "./quick-decode.ts";
import { addStamp, readStamp } from "./stamp.ts";

/** Interlacing spreads a row over up to four passes, each with a filter byte and a last byte that is not full. */
const INTERLACE_BYTES_PER_ROW = 8;
const CHANNELS_BY_COLOR_TYPE: Record<number, number> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };

export function encodePng(bitmap: Bitmap): Buffer {
  const png = Object.assign(new PNG(), bitmap);
  // "Up" suits the flat areas of a UI, and trying every filter on every row takes several times as long.
  return PNG.sync.write(png, { filterType: FILTER.up, deflateLevel: 6, deflateStrategy: constants.Z_DEFAULT_STRATEGY });
}

/** With `animation`, the bitmap is its frames, the first on top. */
export function encodeStampedPng(
  bitmap: Bitmap,
  hash: string,
  animation?: { frameCount: number; frameMillis: number },
): Buffer {
  if (!animation) return addStamp(encodeCompactPng(bitmap), hash);
  const dropsAlpha = isOpaque(bitmap);
  const stills = sliceFrames(bitmap, animation.frameCount).map((frame) => encodeTrueColorPng(frame, dropsAlpha));
  return addStamp(joinFrames(stills, animation.frameMillis), hash);
}

/** Any valid PNG, as 8-bit RGBA; an animated one gives its frames as one tall bitmap. Throws on a broken one. */
export function decodePng(bytes: Buffer): Bitmap {
  const chunks = readChunks(bytes);
  const size = sizeOfPng(bytes);
  if (!size || chunks.length === 0) throw new Error("it does not start and end as a PNG does");
  // pngjs would take the size from the last header, which we have not checked.
  if (chunks.slice(1).some(({ type }) => type === "IHDR")) throw new Error("it has more than one header");
  const frames = isAnimated(chunks) ? splitFrames(chunks) : undefined;
  requireAllowedSize(size, frames?.length);
  return frames ? stackFrames(frames.map(decodeStill)) : decodeStill(chunks);
}

/** 1 for a still image. */
export function frameCountOfPng(bytes: Buffer): number {
  const chunks = readChunks(bytes);
  return isAnimated(chunks) ? splitFrames(chunks).length : 1;
}

/** The hash of a PNG's pixels. A valid stamp saves decoding it. Throws on a broken file. */
export function pixelHashOfPng(bytes: Buffer): string {
  return readStamp(bytes)?.pixels ?? pixelHash(decodePng(bytes));
}

function decodeStill(chunks: Chunk[]): Bitmap {
  const quick = quickDecode(chunks, fittingData(chunks));
  if (quick) return quick;
  // Rescaling 16 bits would round away an edit to a sample's low byte.
  const skipRescale = chunks[0]?.data[HEADER.depth] === 16;
  const { width, height, data } = PNG.sync.read(joinChunks(chunks), { skipRescale });
  return skipRescale ? fromDeepSamples(width, height, Uint16Array.from(data)) : { width, height, data };
}

/** pngjs inflates an interlaced image without limit, and fills another's missing rows with whatever was in memory. */
function fittingData(chunks: Chunk[]): Buffer {
  const header = chunks[0]?.data ?? Buffer.alloc(0);
  const [width, height] = [header.readUInt32BE(0), header.readUInt32BE(4)];
  const depth = header.readUInt8(HEADER.depth);
  const channels = CHANNELS_BY_COLOR_TYPE[header.readUInt8(HEADER.colorType)];
  if (!channels || depth > 16) throw new Error("its header names no known pixel format");

  const needed = height * (1 + Math.ceil((width * depth * channels) / 8));
  const inflated = inflateAtMost(imageData(chunks), needed + height * INTERLACE_BYTES_PER_ROW);
  if (!header[HEADER.interlace] && inflated.length < needed) throw new Error("its image data ends early");
  return inflated;
}

function inflateAtMost(data: Buffer, maxOutputLength: number): Buffer {
  try {
    // With room for all of it, there are no pieces to join.
    return inflateSync(data, { maxOutputLength, chunkSize: Math.max(maxOutputLength, constants.Z_MIN_CHUNK) });
  } catch (error) {
    const isTooLong = (error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE";
    throw isTooLong ? new ImageRefused("its data inflates to more than the size in its header can hold") : error;
  }
}
