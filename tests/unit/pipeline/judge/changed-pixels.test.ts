import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { differingPixels } from "../../../../src/pipeline/judge/changed-pixels.ts";
import { bitmap } from "../../support/images.ts";

const color = fc.constantFrom(0, 0, 0, 0, 0x01000000, 0x00010000, 0x00000100, 0x00000001);
const rows = fc
  .integer({ min: 1, max: 3 })
  .chain((width) => fc.array(fc.array(color, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 3 }));

test("a pixel is marked if one bit of it differs or only one image has it, wherever it lies in memory", () => {
  const property = fc.property(rows, rows, fc.nat(3), (before, after, offset) => {
    const golden = bitmap(...before);
    golden.data = Buffer.concat([Buffer.alloc(offset), golden.data]).subarray(offset);
    const { width, height, marks } = differingPixels(golden, bitmap(...after));
    const expected = Array.from({ length: width * height }, (_, pixel) => {
      const [x, y] = [pixel % width, Math.floor(pixel / width)];
      return Number(before[y]?.[x] !== after[y]?.[x]);
    });
    expect([...marks]).toEqual(expected);
  });
  fc.assert(property, { seed: 22, numRuns: 500 });
});
