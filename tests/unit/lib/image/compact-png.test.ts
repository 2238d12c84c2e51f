import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { encodeCompactPng } from "../../../../src/lib/image/compact-png.ts";
import { decodePng, encodePng } from "../../../../src/lib/image/png.ts";
import { screen } from "../../support/screens.ts";

const COLOR_TYPE_OFFSET = 25;

test("every pixel survives, in each of the three formats", () => {
  const formats = new Set<number | undefined>();
  const shape = fc.tuple(
    fc.integer({ min: 1, max: 150 }),
    fc.integer({ min: 1, max: 6 }),
    fc.constantFrom(2, 256, 257, 5000),
    fc.boolean(),
  );
  const property = fc.property(shape, ([width, height, colors, isOpaque]) => {
    const data = Buffer.alloc(width * height * 4);
    for (let pixel = 0; pixel < width * height; pixel++) {
      data.writeUInt32BE((Math.imul(pixel % colors, 0x9e3779b1) | (isOpaque ? 0xff : 0)) >>> 0, pixel * 4);
    }
    const png = encodeCompactPng({ width, height, data });
    formats.add(png[COLOR_TYPE_OFFSET]);
    expect(decodePng(png).data.equals(data)).toBe(true);
  });
  fc.assert(property, { seed: 20, numRuns: 200 });
  expect(formats).toEqual(new Set([2, 3, 6]));
});

test("a screen of text is smaller than with the plain encoder", () => {
  const text = screen({ lines: [1, 2, 3, 4, 5, 6] });
  expect(encodeCompactPng(text).length).toBeLessThan(0.7 * encodePng(text).length);
});
