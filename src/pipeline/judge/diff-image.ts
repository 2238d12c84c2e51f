import { viewOf } from "../../lib/bytes.ts";
import { type Bitmap, CHANNELS, pixelRow, repeatsRowAbove } from "../../lib/image/bitmap.ts";
import type { IndexedImage } from "../../lib/image/indexed.ts";
import type { Mask } from "./changed-pixels.ts";

const WHITE = 0xff;
/** Black fades to this many levels below white. */
const DARKEST = 64;
const MARK = DARKEST + 1;
const RED = 0xff0000ff;
/** An index is the number of levels below white. */
const PALETTE = [...Array.from({ length: MARK }, (_, index) => (WHITE - index) * 0x01010100 + WHITE), RED];

/** The golden, faded, with the marked pixels in red. */
export function paintDifference(golden: Bitmap, { width, height, marks, rowCounts }: Mask): IndexedImage {
  function* rows(): Generator<Uint8Array> {
    const faded = new Uint8Array(width);
    const marked = new Uint8Array(width);
    for (let y = 0; y < height; y++) {
      if (!repeatsRowAbove(golden, y)) fade(pixelRow(golden, y), faded.fill(0));
      yield rowCounts[y] === 0 ? faded : withMarks(faded, marks.subarray(y * width, (y + 1) * width), marked);
    }
  }
  return { width, height, palette: PALETTE, rows };
}

function fade(pixels: Buffer, faded: Uint8Array): void {
  const view = viewOf(pixels);
  const width = pixels.length / CHANNELS;
  let last = 0;
  let index = 0;
  for (let x = 0; x < width; x++) {
    const color = view.getInt32(x * CHANNELS);
    if (color !== last) index = levelsBelowWhite(color);
    last = color;
    faded[x] = index;
  }
}

function levelsBelowWhite(rgba: number): number {
  const luma = 0.299 * (rgba >>> 24) + 0.587 * ((rgba >>> 16) & 0xff) + 0.114 * ((rgba >>> 8) & 0xff);
  const opacity = (rgba & 0xff) / WHITE;
  return Math.round(DARKEST * (1 - luma / WHITE) * opacity);
}

function withMarks(faded: Uint8Array, marks: Uint8Array, row: Uint8Array): Uint8Array {
  for (let x = 0; x < row.length; x++) row[x] = marks[x] ? MARK : (faded[x] ?? 0);
  return row;
}
