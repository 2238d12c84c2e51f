import { expect, test } from "@jest/globals";
import { PaintCompositeMode as Mode, PaintExtend } from "harfbuzzjs";
import { PNG } from "pngjs";
import { rasterizeTransparent, shape } from "../../../../src/lib/draw/svg.ts";
import { bitmapGlyph } from "../../../../src/lib/fonts/bitmaps.ts";
import { composite } from "../../../../src/lib/fonts/composite.ts";
import { type Fill, linearFill, radialFill, sweepFill } from "../../../../src/lib/fonts/fills.ts";
import { Glyphs, openFace } from "../../../../src/lib/fonts/glyphs.ts";
import { FONTS } from "../../../support/fonts.ts";

const [RED, BLUE, CLEAR] = ["ff0000ff", "0000ffff", "00000000"];
const LETTER_A = 2;
const SIZE = { width: 40, height: 40 };

function colorsAt(file: Buffer, ...points: [number, number][]): string[] {
  const { width, data } = PNG.sync.read(file);
  return points.map(([x, y]) => data.toString("hex", 4 * (y * width + x), 4 * (y * width + x + 1)));
}

test("a gradient glyph runs from red at its foot to orange at its top", async () => {
  const glyphs = new Glyphs(openFace(FONTS["gradients.ttf"](), 0), {});
  const { png, left, top } = await glyphs.picture(LETTER_A, 100, 0);
  const greens = colorsAt(png, [10 - left, -5 - top], [35 - left, -68 - top]).map(
    (color) => Buffer.from(color, "hex")[1],
  );
  expect([glyphs.outline(LETTER_A).isColored, greens[0] < 40, greens[1] > 140]).toEqual([true, true, true]);
});

test("an sbix glyph stands on the baseline, upright, at its share of the em", async () => {
  const glyphs = new Glyphs(openFace(FONTS["bitmaps.ttf"](), 0), {});
  const { png, left, top } = await glyphs.picture(LETTER_A, 64, 0);
  expect([left, top, ...colorsAt(png, [0, 0], [16, 4], [16, 30])]).toEqual([-1, -33, CLEAR, RED, BLUE]);
  expect([glyphs.outline(LETTER_A).isColored, glyphs.outline(500).isColored]).toEqual([true, false]);
});

test("a CBDT glyph is found through its index, and placed by its bearings", () => {
  const png = PNG.sync.write(new PNG({ width: 10, height: 20 }));
  const data = Buffer.concat([Buffer.alloc(4), Buffer.from([20, 10, 2, 15, 12, 0, 0, 0, png.length]), png]);
  const locations = Buffer.alloc(84);
  const words = { 4: 1, 8: 56, 16: 1, 56: (7 << 16) | 8, 60: 8, 64: (1 << 16) | 17, 68: 4, 80: data.length - 4 };
  for (const [at, value] of Object.entries(words)) locations.writeUInt32BE(value, Number(at));
  locations.writeUInt8(20, 8 + 45);
  const tables = new Map(Object.entries({ CBLC: locations, CBDT: data }));
  expect([6, 7, 8].map((glyph) => bitmapGlyph(tables, glyph))).toEqual([
    undefined,
    undefined,
    { png, box: { x: 0.1, y: -0.75, width: 0.5, height: 1 } },
  ]);
});

/** Red for the first half of the way, and then blue. */
function halves(extend: PaintExtend = PaintExtend.PAD) {
  const stop = (offset: number, red: number) => ({
    offset,
    isForeground: false,
    color: { red, green: 0, blue: 255 - red, alpha: 255 },
  });
  return { extend, colorStops: [stop(1, 0), stop(0, 255), stop(0.49, 255), stop(0.51, 0)] };
}

const at = (x: number, y: number, r = 0) => ({ x, y, r });

test.each<[string, Fill, [number, number], [number, number]]>([
  ["linear", linearFill(halves(), at(0, 0), at(20, 0), at(0, 9)), [6, 39], [14, 0]],
  ["slanted", linearFill(halves(), at(0, 0), at(20, 0), at(9, 9)), [30, 26], [30, 14]],
  ["repeated", linearFill(halves(PaintExtend.REPEAT), at(0, 0), at(20, 0), at(0, 9)), [25, 0], [35, 0]],
  ["radial", radialFill(halves(), at(0, 0, 20), at(0, 0, 40)), [27, 0], [33, 0]],
  ["shrinking", radialFill(halves(), at(0, 0, 40), at(0, 0, 20)), [33, 0], [27, 0]],
  ["sweep", sweepFill(halves(), at(20, 20), 0, Math.PI), [39, 39], [0, 39]],
])("a %s gradient has its colours in their places", async (_, fill, red, blue) => {
  const png = await rasterizeTransparent(SIZE, fill({ id: "a", matrix: [1, 0, 0, 1, 0, 0], size: SIZE }));
  expect(colorsAt(png, red, blue)).toEqual([RED, BLUE]);
});

test.each([
  ["SRC_OVER", [RED, BLUE, BLUE]],
  ["DEST_OVER", [RED, RED, BLUE]],
  ["SRC_IN", [CLEAR, BLUE, CLEAR]],
  ["DEST_IN", [CLEAR, RED, CLEAR]],
  ["SRC_OUT", [CLEAR, CLEAR, BLUE]],
  ["DEST_OUT", [RED, CLEAR, CLEAR]],
  ["SRC_ATOP", [RED, BLUE, CLEAR]],
  ["DEST_ATOP", [CLEAR, RED, BLUE]],
  ["XOR", [RED, CLEAR, BLUE]],
  ["SCREEN", [RED, "ff00ffff", BLUE]],
] as const)("%s of blue on red gives its colours beside and in the overlap", async (mode, colors) => {
  const bar = (x: number, fill: string) => shape("rect", { x, width: 20, height: 40, fill });
  let ids = 0;
  const svg = composite(bar(0, "red"), bar(10, "blue"), Mode[mode], () => `id${ids++}`);
  expect(colorsAt(await rasterizeTransparent(SIZE, svg), [5, 5], [15, 5], [25, 5])).toEqual(colors);
});
