// Comparing and painting look at one row for each run of equal ones. These hold them to a pixel-by-pixel answer.
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { PNG } from "pngjs";
import { encodeIndexedPng } from "../../../../src/lib/image/compact-png.ts";
import { toBitmap } from "../../../../src/lib/image/indexed.ts";
import { recolouring } from "../../../../src/lib/image/recolouring.ts";
import { changedRegions } from "../../../../src/lib/image/regions.ts";
import { compareBitmaps } from "../../../../src/pipeline/judge/compare.ts";
import { paintDifference } from "../../../../src/pipeline/judge/diff-image.ts";
import { BLUE, bitmap, GREEN, RED, WHITE } from "../../support/images.ts";

const BLACK = 0x000000ff;
const FADED = new Map([
  [BLACK, 0xbfbfbfff],
  [WHITE, WHITE],
  [0, WHITE],
]);

const repeated = (...bands: [number[], number][]) => bands.flatMap(([row, count]) => Array(count).fill(row));
const rowsOf = (width: number) => {
  const row = fc.array(fc.constantFrom(WHITE, WHITE, WHITE, BLACK, 0), { minLength: width, maxLength: width });
  const bands = fc.array(fc.tuple(row, fc.integer({ min: 1, max: 20 })), { minLength: 1, maxLength: 4 });
  return bands.map((it): number[][] => repeated(...it));
};
const rows = fc.integer({ min: 1, max: 3 }).chain(rowsOf);

function changesIn(before: number[][], after: number[][]) {
  const [width, height] = [Math.max(before[0].length, after[0].length), Math.max(before.length, after.length)];
  const pixels = Array.from({ length: width * height }, (_, at) => ({ x: at % width, y: Math.floor(at / width) }));
  return pixels.map(({ x, y }) => ({ x, y, isChanged: before[y]?.[x] !== after[y]?.[x] }));
}

test("the count and the picture have every changed pixel, and the file has that picture", () => {
  const property = fc.property(rows, rows, (before, after) => {
    const pixels = changesIn(before, after);
    const { changedPixels, mask } = compareBitmaps(bitmap(...before), bitmap(...after));
    const picture = paintDifference(bitmap(...before), mask);
    const expected = bitmap(pixels.map(({ x, y, isChanged }) => (isChanged ? RED : FADED.get(before[y]?.[x] ?? 0))));

    expect(changedPixels).toBe(pixels.filter(({ isChanged }) => isChanged).length);
    expect(toBitmap(picture).data.equals(expected.data)).toBe(true);
    expect(PNG.sync.read(encodeIndexedPng(picture)).data.equals(expected.data)).toBe(true);
  });
  fc.assert(property, { seed: 31, numRuns: 300 });
});

test("each changed pixel is in a region, and each region is as small as it can be", () => {
  const property = fc.property(rows, rows, (before, after) => {
    const changed = changesIn(before, after).filter(({ isChanged }) => isChanged);
    const regions = changedRegions([bitmap(...before)], [bitmap(...after)]);
    const inside = regions.map(({ y, height }) => changed.filter((pixel) => pixel.y >= y && pixel.y < y + height));
    const tight = inside.map((pixels) => {
      const [xs, ys] = [pixels.map(({ x }) => x), pixels.map(({ y }) => y)];
      const [x, y] = [Math.min(...xs), Math.min(...ys)];
      return { x, y, width: Math.max(...xs) - x + 1, height: Math.max(...ys) - y + 1 };
    });
    expect([inside.flat().length, regions]).toEqual([changed.length, tight]);
  });
  fc.assert(property, { seed: 32, numRuns: 300 });
});

test("a row's edges count as often as the row occurs", () => {
  const imagesWith = (movedRows: number) => {
    const before = repeated([[WHITE, BLUE, WHITE, WHITE], 40]);
    const after = repeated([[WHITE, GREEN, WHITE, WHITE], 40 - movedRows], [[WHITE, GREEN, GREEN, WHITE], movedRows]);
    return [bitmap(...before), bitmap(...after)] as const;
  };
  expect(recolouring(...imagesWith(1))).toContainEqual({ from: BLUE, to: GREEN });
  expect(recolouring(...imagesWith(20))).toBeUndefined();
});
