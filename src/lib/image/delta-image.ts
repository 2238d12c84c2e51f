import { CHANNELS, hashOfRows } from "./bitmap.ts";

/** Before its pixels, a run has its first x and its length. */
const RUN_HEADER = 2;

/** An image as a worker hands it over: what changes from row to row. `RenderRequest.pixelsFile` has the format. */
export interface DeltaImage {
  width: number;
  height: number;
  words: Int32Array;
}

/** Gives what `pixelHash` gives, with only one row in memory. */
export function hashOfDelta(image: DeltaImage): string {
  return hashOfRows(image, rowsOf(image));
}

export function rgbaOf(image: DeltaImage): Buffer {
  const rgba = Buffer.allocUnsafeSlow(image.width * image.height * CHANNELS);
  const pixels = new Int32Array(rgba.buffer);
  let y = 0;
  for (const row of rowsOf(image)) pixels.set(row, image.width * y++);
  return rgba;
}

/** A row is valid only until the next is asked for. */
function* rowsOf({ width, height, words }: DeltaImage): Generator<Int32Array> {
  const row = new Int32Array(width);
  let start = 0;
  for (let y = 0; y < height; y++) {
    const count = words[start++];
    if (count === undefined || count < 0 || start + count > words.length) throw damaged();
    applyRuns(words, start, start + count, row);
    start += count;
    yield row;
  }
  if (start !== words.length) throw damaged();
}

function applyRuns(words: Int32Array, start: number, end: number, row: Int32Array): void {
  let index = start;
  while (index < end) {
    let x = words[index] ?? 0;
    const length = words[index + 1] ?? 0;
    index += RUN_HEADER;
    const runEnd = index + length;
    if (x < 0 || length < 0 || x + length > row.length || runEnd > end) throw damaged();
    while (index < runEnd) row[x++] = words[index++] ?? 0;
  }
}

function damaged(): Error {
  return new Error("A worker's pixels do not fit the size that it gave.");
}
