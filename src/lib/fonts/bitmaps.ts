// Colour glyphs that are PNG files, in Apple's sbix table or Google's CBDT. This build of HarfBuzz does not place them.
import type { Tables } from "./tables.ts";

/** Its box is in ems from the glyph's origin, with y growing downwards. */
export interface BitmapGlyph {
  png: Buffer;
  box: { x: number; y: number; width: number; height: number };
}

const STRIKE_BYTES = 48;
const STRIKE = { indexes: 0, indexCount: 8, pixelsPerEm: 45 };
/** The bytes of an index's entries, by its format. */
const ENTRY_BYTES: Record<number, number> = { 1: 4, 3: 2 };
/** The bytes of the metrics before a PNG file's length, by the image's format. */
const METRICS_BYTES: Record<number, number> = { 17: 5, 18: 8 };

/** From the largest strike that has it, which scales down best. */
export function bitmapGlyph(tables: Tables, glyph: number): BitmapGlyph | undefined {
  const [sbix, locations, data] = [tables.get("sbix"), tables.get("CBLC"), tables.get("CBDT")];
  if (sbix) return fromSbix(sbix, glyph);
  return locations && data && fromCbdt(locations, data, glyph);
}

function fromSbix(table: Buffer, glyph: number): BitmapGlyph | undefined {
  const strikes = Array.from({ length: table.readUInt32BE(4) }, (_, index) => table.readUInt32BE(8 + 4 * index));
  const largestFirst = strikes.toSorted((a, b) => table.readUInt16BE(b) - table.readUInt16BE(a));
  return largestFirst.map((strike) => fromSbixStrike(table, strike, glyph)).find(Boolean);
}

function fromSbixStrike(table: Buffer, strike: number, glyph: number): BitmapGlyph | undefined {
  const recordOf = (id: number): Buffer =>
    table.subarray(strike + table.readUInt32BE(strike + 4 + 4 * id), strike + table.readUInt32BE(strike + 8 + 4 * id));
  const typeOf = (record: Buffer): string => record.toString("latin1", 4, 8);

  const own = recordOf(glyph);
  if (own.length === 0) return undefined;
  const record = typeOf(own) === "dupe" ? recordOf(own.readUInt16BE(8)) : own;
  if (typeOf(record) !== "png ") throw new Error(`A font has a glyph of the type "${typeOf(record)}", and not a PNG.`);
  const png = record.subarray(8);
  return placed(png, record.readInt16BE(0), record.readInt16BE(2) + heightOf(png), table.readUInt16BE(strike));
}

function fromCbdt(locations: Buffer, data: Buffer, glyph: number): BitmapGlyph | undefined {
  const strikes = Array.from({ length: locations.readUInt32BE(4) }, (_, index) => 8 + STRIKE_BYTES * index);
  const sizeOf = (strike: number): number => locations.readUInt8(strike + STRIKE.pixelsPerEm);
  const largestFirst = strikes.toSorted((a, b) => sizeOf(b) - sizeOf(a));
  return largestFirst.map((strike) => fromCbdtStrike(locations, data, strike, glyph)).find(Boolean);
}

function fromCbdtStrike(locations: Buffer, data: Buffer, strike: number, glyph: number): BitmapGlyph | undefined {
  const first = locations.readUInt32BE(strike + STRIKE.indexes);
  const ranges = Array.from({ length: locations.readUInt32BE(strike + STRIKE.indexCount) }, (_, at) => first + 8 * at);
  const range = ranges.find((at) => locations.readUInt16BE(at) <= glyph && glyph <= locations.readUInt16BE(at + 2));
  if (range === undefined) return undefined;

  const index = locations.subarray(first + locations.readUInt32BE(range + 4));
  const [entryBytes, metricsBytes] = [ENTRY_BYTES[index.readUInt16BE(0)], METRICS_BYTES[index.readUInt16BE(2)]];
  if (!entryBytes || !metricsBytes) throw new Error("A font's colour bitmaps are in a format that cannot be drawn.");
  const startOf = (id: number): number =>
    index.readUInt32BE(4) + index.readUIntBE(8 + entryBytes * (id - locations.readUInt16BE(range)), entryBytes);
  const record = data.subarray(startOf(glyph), startOf(glyph + 1));
  if (record.length === 0) return undefined;
  const png = record.subarray(metricsBytes + 4, metricsBytes + 4 + record.readUInt32BE(metricsBytes));
  return placed(png, record.readInt8(2), record.readInt8(3), locations.readUInt8(strike + STRIKE.pixelsPerEm));
}

function placed(png: Buffer, left: number, aboveBaseline: number, pixelsPerEm: number): BitmapGlyph {
  const inEms = (pixels: number): number => pixels / pixelsPerEm;
  const size = { width: inEms(png.readUInt32BE(16)), height: inEms(heightOf(png)) };
  return { png, box: { x: inEms(left), y: inEms(-aboveBaseline), ...size } };
}

function heightOf(png: Buffer): number {
  return png.readUInt32BE(20);
}
