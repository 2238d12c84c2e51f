// Reads the few kinds of PNG that we write in less than half of the time that pngjs takes.
// A property test holds it to pngjs.
import { viewOf } from "../bytes.ts";
import { type Bitmap, CHANNELS, pixelRow, pixelWords } from "./bitmap.ts";
import { type Chunk, hasValidCrc } from "./chunks.ts";
import { BIT_DEPTH, COLOR_TYPE, FILTER, HEADER, paeth } from "./png-format.ts";

const RGB = 3;
const OPAQUE = 0xff;
const PLAIN_FORMAT_END = Buffer.from([0, 0, 0]);

/** The layouts of chunks that it knows, without the text chunks. */
const FORMATS = new Map([
  [COLOR_TYPE.rgba, { channels: CHANNELS, chunks: /^IHDR (IDAT )+IEND$/ }],
  [COLOR_TYPE.rgb, { channels: RGB, chunks: /^IHDR (IDAT )+IEND$/ }],
  [COLOR_TYPE.palette, { channels: 1, chunks: /^IHDR PLTE (tRNS )?(IDAT )+IEND$/ }],
]);

/**
 * Undefined for anything unusual or broken, which is left to pngjs.
 * @param lines The inflated image data, which it overwrites.
 */
export function quickDecode(chunks: Chunk[], lines: Buffer): Bitmap | undefined {
  const header = chunks[0]?.data ?? Buffer.alloc(0);
  const format = FORMATS.get(header[HEADER.colorType] ?? 0);
  const types = chunks.map(({ type }) => type).filter((type) => type !== "tEXt");
  const isPlain = header[HEADER.depth] === BIT_DEPTH && header.subarray(HEADER.colorType + 1).equals(PLAIN_FORMAT_END);
  if (!isPlain || !format?.chunks.test(types.join(" ")) || !chunks.every(hasValidCrc)) return undefined;

  const [width, height] = [header.readUInt32BE(0), header.readUInt32BE(4)];
  const lineBytes = 1 + width * format.channels;
  const palette = format.channels === 1 ? paletteOf(chunks) : undefined;
  if (width * height === 0 || lines.length !== height * lineBytes) return undefined;

  const bitmap = { width, height, data: Buffer.alloc(width * height * CHANNELS) };
  let above: Buffer = Buffer.alloc(lineBytes - 1);
  for (let y = 0; y < height; y++) {
    const row = lines.subarray(y * lineBytes + 1, (y + 1) * lineBytes);
    const target = pixelRow(bitmap, y);
    if (!unfilter(lines[y * lineBytes], row, above, format.channels)) return undefined;
    if (format.channels === CHANNELS) row.copy(target);
    else if (y > 0 && row.equals(above)) pixelRow(bitmap, y - 1).copy(target);
    else if (format.channels === RGB) addAlpha(row, target);
    else if (!palette || !lookUp(row, palette, pixelWords(target))) return undefined;
    above = row;
  }
  return bitmap;
}

/** False for a filter that we never write. */
function unfilter(filter: number | undefined, row: Buffer, above: Buffer, channels: number): boolean {
  if (filter === FILTER.up) {
    for (let at = 0; at < row.length; at++) row[at] = (row[at] ?? 0) + (above[at] ?? 0);
  } else if (filter === FILTER.paeth) {
    for (let at = 0; at < row.length; at++) {
      const left = at < channels ? 0 : (row[at - channels] ?? 0);
      const corner = at < channels ? 0 : (above[at - channels] ?? 0);
      row[at] = (row[at] ?? 0) + paeth(left, above[at] ?? 0, corner);
    }
  }
  return filter === FILTER.none || filter === FILTER.up || filter === FILTER.paeth;
}

function addAlpha(rgb: Buffer, rgba: Buffer): void {
  const [source, target] = [viewOf(rgb), viewOf(rgba)];
  const end = rgb.length;
  for (let from = 0, to = 0; from < end; from += RGB, to += CHANNELS) {
    target.setInt32(to, (source.getUint16(from) << 16) | (source.getUint8(from + 2) << 8) | OPAQUE);
  }
}

function paletteOf(chunks: Chunk[]): Int32Array | undefined {
  const dataOf = (name: string): Buffer => chunks.find(({ type }) => type === name)?.data ?? Buffer.alloc(0);
  const [colors, alphas] = [dataOf("PLTE"), dataOf("tRNS")];
  const count = colors.length / RGB;
  if (!Number.isInteger(count) || alphas.length > count) return undefined;
  const rgba = Buffer.alloc(count * CHANNELS);
  addAlpha(colors, rgba);
  for (const [index, alpha] of alphas.entries()) rgba[index * CHANNELS + RGB] = alpha;
  return pixelWords(rgba);
}

/** False if an index is not in the palette. */
function lookUp(indexes: Buffer, palette: Int32Array, pixels: Int32Array): boolean {
  for (let x = 0; x < indexes.length; x++) {
    const color = palette[indexes[x] ?? 0];
    if (color === undefined) return false;
    pixels[x] = color;
  }
  return true;
}
