import { expect, test } from "@jest/globals";
import type { Bitmap } from "../../../../src/lib/image/bitmap.ts";
import { toBitmap } from "../../../../src/lib/image/indexed.ts";
import { compareBitmaps } from "../../../../src/pipeline/judge/compare.ts";
import { paintDifference } from "../../../../src/pipeline/judge/diff-image.ts";
import type { Tolerance } from "../../../../src/schema/settings/settings.ts";
import { BLUE, bitmap, RED, WHITE } from "../../support/images.ts";

/** The diff picture, with `x` for a marked pixel. */
function marks({ width, height, data }: Bitmap): string[] {
  const mark = (x: number, y: number) => (data.readUInt32BE((y * width + x) * 4) === RED ? "x" : ".");
  return Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => mark(x, y)).join(""));
}

function compared(golden: Bitmap, actual: Bitmap, tolerance?: Tolerance) {
  const difference = compareBitmaps(golden, actual, tolerance);
  return { ...difference, picture: toBitmap(paintDifference(golden, difference.mask)) };
}

test("equal images have no changed pixel, and their own red is not mistaken for a mark", () => {
  const { changedPixels, picture } = compared(bitmap([RED, BLUE]), bitmap([RED, BLUE]));
  expect([changedPixels, marks(picture)]).toEqual([0, [".."]]);
});

test.each([
  ["one step of red", 0x808080ff, 0x818080ff],
  ["one step of green", 0x808080ff, 0x808180ff],
  ["one step of blue", 0x808080ff, 0x808081ff],
  ["one step of alpha", WHITE, 0xfffffffe],
  ["transparent for white", WHITE, 0xffffff00],
  ["colour under zero alpha", 0x00000000, 0xff000000],
])("%s in one pixel is a change", (_, before, after) => {
  const around = (pixel: number) => bitmap([WHITE, WHITE, WHITE], [WHITE, WHITE, pixel]);
  const { changedPixels, message, picture } = compared(around(before), around(after));
  expect([changedPixels, message, marks(picture)]).toEqual([1, "1 pixel differs (16.67% of 3x2).", ["...", "..x"]]);
});

test.each([
  ["wider", bitmap([0], [0]), bitmap([0, 0], [0, 0]), "1x2 to 2x2; 2 pixels differ", [".x", ".x"]],
  ["shorter", bitmap([BLUE], [0]), bitmap([BLUE]), "1x2 to 1x1; 1 pixel differs", [".", "x"]],
  ["turned", bitmap([BLUE, BLUE]), bitmap([BLUE], [BLUE]), "2x1 to 1x2; 2 pixels differ", [".x", "x."]],
  ["wider and changed", bitmap([BLUE]), bitmap([WHITE, 0]), "1x1 to 2x1; 2 pixels differ", ["xx"]],
])("an image that is %s differs, even by transparent pixels", (_, golden, actual, change, expected) => {
  const { message, picture } = compared(golden, actual);
  expect([message, marks(picture)]).toEqual([`The size changed from ${change}.`, expected]);
});

test("a tiny share is never shown as zero", () => {
  const blank = () => ({ width: 200, height: 101, data: Buffer.alloc(200 * 101 * 4) });
  const actual = blank();
  actual.data[0] = 1;
  expect(compareBitmaps(blank(), actual).message).toBe("1 pixel differs (under 0.01% of 200x101).");
});

test("pixels at an odd offset of a shared buffer compare too", () => {
  const data = Buffer.concat([Buffer.alloc(1), bitmap([BLUE, WHITE]).data]).subarray(1);
  expect(compareBitmaps({ width: 2, height: 1, data }, bitmap([BLUE, BLUE])).changedPixels).toBe(1);
});

const GREY = 0x808080ff;
const FLAT = bitmap([GREY, GREY, GREY, GREY]);
/** One pixel is off by 3 in blue, and one by 100 in alpha. */
const SPOTTED = bitmap([GREY, 0x808083ff, 0x8080809b, GREY]);

test.each<[Tolerance, string, string]>([
  [{}, "changed", ".xx."],
  [{ channel: 2 }, "changed", ".xx."],
  [{ channel: 3 }, "changed", "..x."],
  [{ channel: 99 }, "changed", "..x."],
  [{ channel: 100 }, "tolerated", ".xx."],
  [{ pixels: 1 }, "changed", ".xx."],
  [{ pixels: 2 }, "tolerated", ".xx."],
  [{ ratio: 0.49 }, "changed", ".xx."],
  [{ ratio: 0.5 }, "tolerated", ".xx."],
  [{ pixels: 2, ratio: 0.25 }, "changed", ".xx."],
  [{ pixels: 1, ratio: 0.5 }, "changed", ".xx."],
  [{ channel: 3, pixels: 1 }, "tolerated", ".xx."],
  [{ perceptual: 0 }, "changed", ".xx."],
  [{ perceptual: 0.05 }, "changed", "..x."],
  [{ perceptual: 0.9 }, "tolerated", ".xx."],
])("under the tolerance %j two spots are %s", (tolerance, expected, marked) => {
  const { verdict, picture } = compared(FLAT, SPOTTED, tolerance);
  expect([verdict, marks(picture)]).toEqual([expected, [marked]]);
});

test("another size passes under no tolerance", () => {
  const anything = { channel: 255, pixels: 100, ratio: 1, perceptual: 1 };
  expect(compareBitmaps(bitmap([0]), bitmap([0, 0]), anything).verdict).toBe("changed");
});

test("the first frame that differs is named, and quiet frames do not dilute it", () => {
  const golden = { ...bitmap([GREY], [GREY], [GREY], [GREY]), frameCount: 4 };
  const actual = { ...bitmap([GREY], [GREY], [RED], [RED]), frameCount: 4 };
  expect(compareBitmaps(golden, actual, { ratio: 0.5 }).message).toBe(
    "2 pixels differ (50.00% of 4 frames of 1x1), beyond the tolerance (ratio 0.5). The first frame that differs is 3 of 4.",
  );
});

test("a very wide golden and a very tall image are compared without the area that would hold both", () => {
  const line = Buffer.alloc(4 * 500_000);
  const difference = compareBitmaps(
    { width: 500_000, height: 1, data: line },
    { width: 1, height: 500_000, data: line },
  );
  expect(difference).toMatchObject({ verdict: "changed", changedPixels: 999_998, mask: { height: 1 } });
});
