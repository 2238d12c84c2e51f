// Scales the distances in a font's kerning and mark positions. The layouts are those of OpenType's GPOS and kern.

import { viewOf } from "../bytes.ts";

/** Converts from one font's units to another's. */
export type Scale = (units: number) => number;

const LookupType = { single: 1, pair: 2, cursive: 3, markToBase: 4, markToLigature: 5, markToMark: 6, extension: 9 };
/** The first four fields that a value record can have are distances. The others are offsets. */
const DISTANCE_FIELDS = 0x0f;

export function scaleGpos(table: Buffer, scale: Scale): Buffer {
  const scaler = new GposScaler(table, scale);
  scaler.scaleLookups();
  return scaler.result;
}

/** Scales the lists of pairs. Only Apple's version of the table has other formats, and it is refused. */
export function scaleKern(table: Buffer, scale: Scale): Buffer {
  if (table.readUInt16BE(0) !== 0) throw new Error("it has Apple's kind of kern table");
  const result = Buffer.from(table);
  let subtable = 4;
  for (let left = table.readUInt16BE(2); left > 0; left--) {
    if (table.readUInt8(subtable + 4) !== 0) throw new Error("its kern table is not a list of pairs");
    const end = Math.min(table.length, subtable + 14 + 6 * table.readUInt16BE(subtable + 6));
    for (let pair = subtable + 14; pair + 6 <= end; pair += 6) {
      result.writeInt16BE(scale(table.readInt16BE(pair + 4)), pair + 4);
    }
    subtable = end;
  }
  return result;
}

/** Reads from the original and writes to a copy, so a value that several lookups share is scaled once. */
class GposScaler {
  readonly result: Buffer;
  private readonly from: DataView;
  private readonly to: DataView;

  constructor(
    table: Buffer,
    private readonly scale: Scale,
  ) {
    this.result = Buffer.from(table);
    this.from = viewOf(table);
    this.to = viewOf(this.result);
  }

  scaleLookups(): void {
    const list = this.word(8);
    if (list === 0) return;
    for (const lookup of this.counted(list, 0)) {
      for (const subtable of this.counted(lookup, 4)) this.scaleSubtable(this.word(lookup), subtable);
    }
  }

  private scaleSubtable(type: number, at: number): void {
    switch (type) {
      case LookupType.single:
        this.scaleSingles(at);
        break;
      case LookupType.pair:
        this.scalePairs(at);
        break;
      case LookupType.cursive:
        this.scaleAnchors(this.targets(at, 6, 2 * this.word(at + 4)));
        break;
      case LookupType.markToBase:
      case LookupType.markToMark:
        this.scaleMarks(at, [at + this.word(at + 10)]);
        break;
      case LookupType.markToLigature:
        this.scaleMarks(at, this.counted(at + this.word(at + 10), 0));
        break;
      case LookupType.extension:
        this.scaleSubtable(this.word(at + 2), at + this.from.getUint32(at + 4));
        break;
    }
  }

  private scaleSingles(at: number): void {
    const format = this.word(at + 4);
    if (this.word(at) === 1) this.scaleRecords(at + 6, 1, 0, format);
    else this.scaleRecords(at + 8, this.word(at + 6), recordBytes(format), format);
  }

  private scalePairs(at: number): void {
    const [first, second] = [this.word(at + 4), this.word(at + 6)];
    const pairBytes = recordBytes(first) + recordBytes(second);
    const scaleBoth = (start: number, count: number, stride: number): void => {
      this.scaleRecords(start, count, stride, first);
      this.scaleRecords(start + recordBytes(first), count, stride, second);
    };
    if (this.word(at) === 2) {
      scaleBoth(at + 16, this.word(at + 12) * this.word(at + 14), pairBytes);
      return;
    }
    // In this format each pair starts with its second glyph.
    for (const set of this.counted(at, 8)) scaleBoth(set + 4, this.word(set), 2 + pairBytes);
  }

  /** Each of `grids` has a row of anchors for each base or component, with a column for each class of marks. */
  private scaleMarks(at: number, grids: number[]): void {
    const marks = at + this.word(at + 8);
    this.scaleAnchors(this.targets(marks, 4, this.word(marks), 4));
    for (const grid of grids) this.scaleAnchors(this.targets(grid, 2, this.word(grid) * this.word(at + 6)));
  }

  private scaleAnchors(anchors: number[]): void {
    for (const anchor of anchors) {
      this.scaleValue(anchor + 2);
      this.scaleValue(anchor + 4);
    }
  }

  private scaleRecords(start: number, count: number, stride: number, format: number): void {
    for (let field = 0; field < recordBytes(format & DISTANCE_FIELDS); field += 2) {
      for (let index = 0; index < count; index++) this.scaleValue(start + index * stride + field);
    }
  }

  private scaleValue(at: number): void {
    const units = this.from.getInt16(at);
    if (units !== 0) this.to.setInt16(at, this.scale(units));
  }

  /** What a count and the offsets after it point at. */
  private counted(base: number, countAt: number): number[] {
    return this.targets(base, countAt + 2, this.word(base + countAt));
  }

  private targets(base: number, firstAt: number, count: number, stride = 2): number[] {
    const found: number[] = [];
    for (let index = 0; index < count; index++) {
      const offset = this.word(base + firstAt + index * stride);
      if (offset !== 0) found.push(base + offset);
    }
    return found;
  }

  private word(at: number): number {
    return this.from.getUint16(at);
  }
}

/** A value record has two bytes for each bit of its format. */
function recordBytes(format: number): number {
  let bytes = 0;
  for (let bits = format; bits !== 0; bits >>= 1) bytes += 2 * (bits & 1);
  return bytes;
}
