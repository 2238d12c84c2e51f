import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { pixelHash } from "../../../../src/lib/image/bitmap.ts";
import { hashOfDelta, rgbaOf } from "../../../../src/lib/image/delta-image.ts";
import { readPixelWords } from "../../../../src/runtime/workers/pixel-files.ts";
import { folderWith } from "../../support/folders.ts";

const bytesOf = (...words: number[]) => Buffer.from(Int32Array.from(words).buffer);
const imageOf = (...rows: number[][]) => ({ width: 3, height: 4, words: Int32Array.from(rows.flat()) });

test("each row is the one above with its runs, and the hash is that of the whole image", () => {
  const image = imageOf([0], [6, 0, 1, 7, 2, 1, -1], [0], [4, 1, 2, 8, 0]);
  const data = bytesOf(...[0, 0, 0], ...[7, 0, -1], ...[7, 0, -1], ...[7, 8, 0]);

  expect(rgbaOf(image)).toEqual(data);
  expect(hashOfDelta(image)).toBe(pixelHash({ width: 3, height: 4, data }));
});

test.each([
  ["too few rows", [[0], [0], [0]]],
  ["too many rows", [[0], [0], [0], [0], [0]]],
  ["a row that ends early", [[0], [0], [0], [3, 0, 1]]],
  ["a run beyond its row's words", [[3, 0, 2, 7], [0], [0], [0]]],
  ["a run beyond the right edge", [[4, 2, 2, 7, 7], [0], [0], [0]]],
  ["a run before the left edge", [[3, -1, 1, 7], [0], [0], [0]]],
])("pixels with %s are refused", (_, rows) => {
  expect(() => hashOfDelta(imageOf(...rows))).toThrow("do not fit the size");
  expect(() => rgbaOf(imageOf(...rows))).toThrow("do not fit the size");
});

test("a file is read as far as its first word says, and must be that long", () => {
  const folder = folderWith({ longer: bytesOf(2, 7, 8, 9), shorter: bytesOf(3, 7, 8) });

  expect([...readPixelWords(join(folder, "longer"))]).toEqual([7, 8]);
  expect(() => readPixelWords(join(folder, "shorter"))).toThrow("ends before its pixels do");
});
