// Writes the PNGs that users commit. pngjs has no palettes, and one filter for all rows or a slow search for each.
import { deflateSync } from "node:zlib";
import { type Bitmap, CHANNELS, pixelRow } from "./bitmap.ts";
import { type Chunk, joinChunks, makeChunk, words } from "./chunks.ts";
import { BIT_DEPTH, COLOR_TYPE, FILTER, paeth } from "./png-format.ts";

const MAX_PALETTE = 256;
/** A row with more colours crosses a photograph, which prediction helps. Text and shapes repeat better as they are. */
const MAX_FLAT_ROW_COLORS = 100;
/** Level 9 saves another 4% of a real app's goldens, and takes five times as long. */
const DEFLATE = { level: 6, memLevel: 9 };

/** Uses the smallest pixel format that loses nothing. */
export function encodeCompactPng(bitmap: Bitmap): Buffer {
  const palette = colorsIn(bitmap.data, MAX_PALETTE);
  return palette ? withPalette(bitmap, [...palette]) : encodeTrueColorPng(bitmap, isOpaque(bitmap));
}

/** For the frames of an animation, which must share one format. */
export function encodeTrueColorPng(bitmap: Bitmap, dropsAlpha: boolean): Buffer {
  const { width, height, data } = bitmap;
  const channels = dropsAlpha ? 3 : CHANNELS;
  const samples = dropsAlpha ? withoutAlpha(data) : data;
  const rowBytes = width * channels;
  const lines = Buffer.alloc((rowBytes + 1) * height);
  for (let y = 0; y < height; y++) {
    const row = samples.subarray(y * rowBytes, (y + 1) * rowBytes);
    const line = lines.subarray(y * (rowBytes + 1), (y + 1) * (rowBytes + 1));
    const isFlat = colorsIn(pixelRow(bitmap, y), MAX_FLAT_ROW_COLORS);
    if (isFlat || y === 0) row.copy(line, 1);
    else predict(row, samples.subarray((y - 1) * rowBytes, y * rowBytes), channels, line);
  }
  return assemble(bitmap, dropsAlpha ? COLOR_TYPE.rgb : COLOR_TYPE.rgba, [], lines);
}

export function isOpaque({ data }: Bitmap): boolean {
  for (let offset = CHANNELS - 1; offset < data.length; offset += CHANNELS) {
    if (data[offset] !== 0xff) return false;
  }
  return true;
}

/** As 0xRRGGBBAA. Undefined if there are more than `limit`. */
function colorsIn(data: Buffer, limit: number): Set<number> | undefined {
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const colors = new Set<number>();
  let last = -1;
  for (let offset = 0; offset < data.length; offset += CHANNELS) {
    const color = view.getUint32(offset);
    if (color !== last && colors.add(color).size > limit) return undefined;
    last = color;
  }
  return colors;
}

function withPalette(bitmap: Bitmap, palette: number[]): Buffer {
  const { width, height, data } = bitmap;
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const indexes = new Map(palette.map((color, index) => [color, index]));
  const lines = Buffer.alloc((width + 1) * height);
  let last = -1;
  let index = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const color = view.getUint32((y * width + x) * CHANNELS);
      if (color !== last) index = indexes.get(color) ?? 0;
      last = color;
      lines[y * (width + 1) + 1 + x] = index;
    }
  }
  const alphas = palette.map((color) => color & 0xff);
  const transparency = alphas.some((alpha) => alpha < 0xff) ? [makeChunk("tRNS", Buffer.from(alphas))] : [];
  const colors = makeChunk("PLTE", withoutAlpha(words(...palette)));
  return assemble(bitmap, COLOR_TYPE.palette, [colors, ...transparency], lines);
}

function withoutAlpha(rgba: Buffer): Buffer {
  const rgb = Buffer.alloc((rgba.length / CHANNELS) * 3);
  for (let from = 0, to = 0; from < rgba.length; from += CHANNELS, to += 3) {
    rgb[to] = rgba[from] ?? 0;
    rgb[to + 1] = rgba[from + 1] ?? 0;
    rgb[to + 2] = rgba[from + 2] ?? 0;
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

function assemble({ width, height }: Bitmap, colorType: number, beforeData: Chunk[], lines: Buffer): Buffer {
  const header = makeChunk("IHDR", Buffer.concat([words(width, height), Buffer.from([BIT_DEPTH, colorType, 0, 0, 0])]));
  return joinChunks([header, ...beforeData, makeChunk("IDAT", deflateSync(lines, DEFLATE)), makeChunk("IEND")]);
}
