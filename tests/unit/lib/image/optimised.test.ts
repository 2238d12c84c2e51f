import { deflateSync } from "node:zlib";
import { describe, expect, test } from "@jest/globals";
import { joinFrames } from "../../../../src/lib/image/apng.ts";
import { pixelHash, stackFrames } from "../../../../src/lib/image/bitmap.ts";
import { decodePng, encodePng, pixelHashOfPng } from "../../../../src/lib/image/png.ts";
import { compareBitmaps } from "../../../../src/pipeline/judge/compare.ts";
import { BLUE, bitmap, chunksOf, foreignPng, GREEN, hex, pngOf, RED, stampedPng, WHITE } from "../../support/images.ts";

const IMAGE = bitmap([RED, GREEN], [BLUE, WHITE]);
const STAMPS = chunksOf(stampedPng(IMAGE)).filter(([type]) => type === "tEXt");

// Each writes IMAGE with the given last pixel, and keeps the old stamp as a careless tool would.
const palette = (last: string) =>
  foreignPng(2, 3, "00 10 00 b0", ...STAMPS, ["PLTE", hex(`ff0000 00ff00 0000ff ${last}`)]);
const deep = (last: string) => foreignPng(16, 2, `00 ffff00000000 0000ffff0000 00 00000000ffff ${last}`, ...STAMPS);
const interlaced = (last: string) =>
  pngOf([
    ["IHDR", hex("00000002 00000002 08 02 00 00 01")],
    ...STAMPS,
    ["IDAT", deflateSync(hex(`00 ff0000 00 00ff00 00 0000ff ${last}`))],
    ["IEND", hex("")],
  ]);
const stripped = (last: string) => encodePng(bitmap([RED, GREEN], [BLUE, Number.parseInt(last, 16)]));

describe.each([
  ["a palette", palette, "ffffff", "fffffe"],
  ["16 bits", deep, "ffffffffffff", "fffffffffefe"],
  ["16 bits, where only a low byte changes", deep, "ffffffffffff", "fffffffffffe"],
  ["interlacing", interlaced, "ffffff", "fffffe"],
  ["no extra chunks", stripped, "ffffffff", "fffffffe"],
])("a golden rewritten with %s", (_, rewrite, same, edited) => {
  test("matches while its pixels do", () => {
    expect(pixelHashOfPng(rewrite(same))).toBe(pixelHash(IMAGE));
    expect(compareBitmaps(decodePng(rewrite(same)), IMAGE).verdict).toBe("equal");
  });

  test("never matches once a pixel is edited", () => {
    expect(pixelHashOfPng(rewrite(edited))).not.toBe(pixelHash(IMAGE));
    expect(compareBitmaps(decodePng(rewrite(edited)), IMAGE)).toMatchObject({ verdict: "changed", changedPixels: 1 });
  });
});

test("a low byte is noticed in a later frame of an animation", () => {
  const golden = decodePng(joinFrames([deep("ffffffffffff"), deep("fffffffffffe")], 50));
  const { message } = compareBitmaps({ ...golden, frameCount: 2 }, { ...stackFrames([IMAGE, IMAGE]), frameCount: 2 });
  expect(message).toMatch(/^1 pixel differs .* is 2 of 2\.$/);
});
