// Writes the PNGs that users commit. pngjs has no palettes, and one filter for all rows or a slow search for each.
import { deflateSync, type ZlibOptions } from "node:zlib";
import { viewOf } from "../bytes.ts";
import { type Bitmap, CHANNELS, pixelRow, repeatsRowAbove } from "./bitmap.ts";
import { type Chunk, joinChunks, makeChunk, words } from "./chunks.ts";
import type { IndexedImage } from "./indexed.ts";
import { BIT_DEPTH, COLOR_TYPE, FILTER, paeth } from "./png-format.ts";

const MAX_PALETTE = 256;
/** A row with more colours crosses a photograph, which prediction helps. Text and shapes repeat better as they are. */
const MAX_FLAT_ROW_COLORS = 100;
/** Level 9 saves another 4% of a real app's goldens, and takes five times as long. */
const COMPACT: ZlibOptions = { level: 6, memLevel: 9 };
/** For a file that nobody commits. It is half as large again, and takes a quarter of the time. */
const QUICK: ZlibOptions = { level: 3, memLevel: 9 };

let spareLines: WeakRef<Buffer> | undefined;

/** Uses the smallest pixel format that loses nothing. */
export function encodeCompactPng(bitmap: Bitmap): Buffer {
  const palette = paletteOf(bitmap);
  return palette
    ? encodeIndexedPng(withPalette(bitmap, [...palette]), COMPACT)
    : encodeTrueColorPng(bitmap, isOpaque(bitmap));
}

/** For the frames of an animation, which must share one format. */
export function encodeTrueColorPng(bitmap: Bitmap, dropsAlpha: boolean): Buffer {
  const { width, height } = bitmap;
  const channels = dropsAlpha ? 3 : CHANNELS;
  const lineBytes = 1 + width * channels;
  const lines = blankLines(lineBytes * height);
  let above: Buffer = Buffer.alloc(0);
  let isFlat = true;
  for (let y = 0; y < height; y++) {
    const pixels = pixelRow(bitmap, y);
    let row = above;
    if (!repeatsRowAbove(bitmap, y)) {
      row = dropsAlpha ? withoutAlpha(pixels) : pixels;
      isFlat = addColors(pixels, new Set(), MAX_FLAT_ROW_COLORS);
    }
    const line = lines.subarray(y * lineBytes, (y + 1) * lineBytes);
    if (isFlat || y === 0) row.copy(line, 1);
    else predict(row, above, channels, line);
    above = row;
  }
  return assemble(bitmap, dropsAlpha ? COLOR_TYPE.rgb : COLOR_TYPE.rgba, [], deflateSync(lines, COMPACT));
}

/** By default it compresses quickly rather than well, which suits the picture of a difference. */
export function encodeIndexedPng(image: IndexedImage, deflate = QUICK): Buffer {
  const { width, height, palette } = image;
  const lines = blankLines((1 + width) * height);
  let start = 1;
  for (const row of image.rows()) {
    lines.set(row, start);
    start += 1 + width;
  }
  const alphas = palette.map((color) => color & 0xff);
  const transparency = alphas.some((alpha) => alpha < 0xff) ? [makeChunk("tRNS", Buffer.from(alphas))] : [];
  const colors = makeChunk("PLTE", withoutAlpha(words(...palette)));
  return assemble(image, COLOR_TYPE.palette, [colors, ...transparency], deflateSync(lines, deflate));
}

export function isOpaque(bitmap: Bitmap): boolean {
  for (let y = 0; y < bitmap.height; y++) {
    if (!repeatsRowAbove(bitmap, y) && !isOpaqueRow(pixelRow(bitmap, y))) return false;
  }
  return true;
}

function isOpaqueRow(pixels: Buffer): boolean {
  const end = pixels.length;
  for (let offset = CHANNELS - 1; offset < end; offset += CHANNELS) {
    if (pixels[offset] !== 0xff) return false;
  }
  return true;
}

/** The memory is used again by the next call, since clearing it takes a tenth of the time of getting new memory. */
function blankLines(length: number): Buffer {
  const earlier = spareLines?.deref();
  if (earlier && earlier.length >= length) return earlier.subarray(0, length).fill(0);
  const lines = Buffer.alloc(length);
  spareLines = new WeakRef(lines);
  return lines;
}

/** Undefined if there are too many colours for one. */
function paletteOf(bitmap: Bitmap): Set<number> | undefined {
  const colors = new Set<number>();
  for (let y = 0; y < bitmap.height; y++) {
    if (!repeatsRowAbove(bitmap, y) && !addColors(pixelRow(bitmap, y), colors, MAX_PALETTE)) return undefined;
  }
  return colors;
}

/** Adds them as 0xRRGGBBAA, in signed numbers, which are quicker. False as soon as there are more than `limit`. */
function addColors(pixels: Buffer, colors: Set<number>, limit: number): boolean {
  const view = viewOf(pixels);
  const end = pixels.length;
  let last = 0;
  for (let offset = 0; offset < end; offset += CHANNELS) {
    const color = view.getInt32(offset);
    if ((color !== last || offset === 0) && colors.add(color).size > limit) return false;
    last = color;
  }
  return true;
}

function writeIndexes(pixels: Buffer, indexes: Map<number, number>, row: Uint8Array): void {
  const view = viewOf(pixels);
  const width = row.length;
  let last = 0;
  let index = 0;
  for (let x = 0; x < width; x++) {
    const color = view.getInt32(x * CHANNELS);
    if (color !== last || x === 0) index = indexes.get(color) ?? 0;
    last = color;
    row[x] = index;
  }
}

function withPalette(bitmap: Bitmap, signedColors: number[]): IndexedImage {
  const { width, height } = bitmap;
  const indexes = new Map(signedColors.map((color, index) => [color, index]));
  function* rows(): Generator<Uint8Array> {
    const row = new Uint8Array(width);
    for (let y = 0; y < height; y++) {
      if (!repeatsRowAbove(bitmap, y)) writeIndexes(pixelRow(bitmap, y), indexes, row);
      yield row;
    }
  }
  return { width, height, palette: signedColors.map((color) => color >>> 0), rows };
}

function withoutAlpha(rgba: Buffer): Buffer {
  const rgb = Buffer.alloc((rgba.length / CHANNELS) * 3);
  const [source, target] = [viewOf(rgba), viewOf(rgb)];
  const end = rgba.length;
  for (let from = 0, to = 0; from < end; from += CHANNELS, to += 3) {
    target.setUint16(to, source.getUint16(from));
    target.setUint8(to + 2, source.getUint8(from + 2));
  }
  return rgb;
}

function predict(row: Buffer, above: Buffer, channels: number, line: Buffer): void {
  line[0] = FILTER.paeth;
  for (let at = 0; at < row.length; at++) {
    const left = at < channels ? 0 : (row[at - channels] ?? 0);
    const corner = at < channels ? 0 : (above[at - channels] ?? 0);
    line[at + 1] = (row[at] ?? 0) - paeth(left, above[at] ?? 0, corner);
  }
}

function assemble(
  { width, height }: Bitmap | IndexedImage,
  colorType: number,
  beforeData: Chunk[],
  imageData: Buffer,
): Buffer {
  const header = makeChunk("IHDR", Buffer.concat([words(width, height), Buffer.from([BIT_DEPTH, colorType, 0, 0, 0])]));
  return joinChunks([header, ...beforeData, makeChunk("IDAT", imageData), makeChunk("IEND")]);
}
