// HarfBuzz shapes text with a font and with its layout font, as Skia does, and the two must agree.
import { expect, test } from "@jest/globals";
import { Blob, Face, Font, Buffer as GlyphBuffer, MetricsTag, shape, Variation } from "harfbuzzjs";
import { Glyphs, openFace } from "../../../../src/lib/fonts/glyphs.ts";
import { variedTables } from "../../../../src/lib/fonts/instance.ts";
import { layoutFont } from "../../../../src/lib/fonts/layout-font.ts";
import { readTables, requireTable } from "../../../../src/lib/fonts/tables.ts";
import { FONTS, packagedFont } from "../../../support/fonts.ts";

const EM = 2048;
const LATIN = "AVATAR. To fifty offices, x\u0301\u0308";

function noto(name: string, family: string): Buffer {
  return packagedFont(`@expo-google-fonts/${name}/400Regular/${family}_400Regular.ttf`);
}

function open(file: Buffer, weight?: number): Font {
  const font = new Font(new Face(new Blob(file)));
  font.setScale(EM, EM);
  if (weight) font.setVariations([new Variation("wght", weight)]);
  return font;
}

function shaped(font: Font, text: string) {
  const buffer = new GlyphBuffer();
  buffer.addText(text);
  buffer.guessSegmentProperties();
  shape(font, buffer);
  return {
    glyphs: buffer.getGlyphInfos().map(({ codepoint }) => codepoint),
    distances: buffer.getGlyphPositions().flatMap(({ xAdvance, xOffset, yOffset }) => [xAdvance, xOffset, yOffset]),
  };
}

/** A distance is a sum of up to four values, each rounded to one of the font's units. */
function expectSamePlaces(layout: Font, original: Font, text: string, units = 2): void {
  const [actual, expected] = [shaped(layout, text), shaped(original, text)];
  expect(actual.glyphs).toEqual(expected.glyphs);
  expect(actual.glyphs).not.toContain(0);
  const errors = actual.distances.map((distance, index) => Math.abs(distance - expected.distances[index]));
  expect(Math.max(...errors)).toBeLessThanOrEqual(units);
}

test.each([
  ["TrueType", FONTS["static.ttf"], LATIN],
  ["CFF", FONTS["static.otf"], LATIN],
  ["Arabic", () => noto("noto-sans-arabic", "NotoSansArabic"), "مَرْحَبًا لَا بِالْعَالَمِ"],
  ["Devanagari", () => noto("noto-sans-devanagari", "NotoSansDevanagari"), "नमस्ते दुनिया र्कि"],
  ["Thai", () => noto("noto-sans-thai", "NotoSansThai"), "น้ำที่ปู่"],
])("the layout font of a %s font of 1,000 units has 2,048, and the same kerning and marks", (_, read, text) => {
  const [original, layout] = [open(read()), open(layoutFont(readTables(read(), 0), 1))];
  expect([original.face.upem, layout.face.upem]).toEqual([1000, EM]);
  expectSamePlaces(layout, original, text);
  expect(layout.glyphToJson(shaped(layout, text).glyphs[0])).toEqual([]);
});

test("an old kern table is scaled too", () => {
  const tables = readTables(packagedFont("dejavu-fonts-ttf/ttf/DejaVuSans.ttf"), 0);
  requireTable(tables, "head").writeUInt16BE(2 * EM, 18);
  // This build of HarfBuzz does not apply the table. Its pairs start at byte 18: two glyphs and a distance.
  const pairs = (kern: Buffer) =>
    [18, kern.length - 6].map((at) => ({ glyphs: kern.readUInt32BE(at), distance: kern.readInt16BE(at + 4) }));
  const halved = pairs(requireTable(tables, "kern")).map((it) => ({ ...it, distance: Math.round(it.distance / 2) }));
  expect(pairs(requireTable(readTables(layoutFont(tables, 1), 0), "kern"))).toEqual(halved);
});

test.each(["variable.ttf", "variable.otf"] as const)("%s is laid out at the weight that is asked for", (name) => {
  const glyphs = new Glyphs(openFace(FONTS[name](), 0), { wght: 875 });
  const tables = variedTables(FONTS[name](), 0, { wght: 875, none: 1 }, (glyph) => glyphs.advance(glyph));
  expectSamePlaces(open(layoutFont(tables, 1)), open(FONTS[name](), 875), LATIN, 5);
  expect(requireTable(tables, "OS/2").readUInt16BE(4)).toBe(875);
});

test("Roboto's line metrics for Windows become those for Linux", () => {
  const metrics = (file: Buffer) =>
    [MetricsTag.HORIZONTAL_ASCENDER, MetricsTag.HORIZONTAL_CLIPPING_ASCENT].map((tag) =>
      open(file).getMetricPosition(tag),
    );
  const roboto = noto("roboto", "Roboto");
  expect(metrics(roboto)).toEqual([1900, 1946]);
  expect(metrics(layoutFont(readTables(roboto, 0), 1))).toEqual([1900, 1900]);
});

test.each([
  [Buffer.from("wOF2 and so on"), 0, "it is not a TrueType or OpenType file"],
  [FONTS["static.ttf"]().subarray(0, 50_000), 0, "its file is cut short"],
  [FONTS["static.ttf"](), 1, "it has no font at index 1"],
])("a file that is no such font is refused (%#)", (file, index, reason) => {
  expect(() => readTables(file, index)).toThrow(reason);
});
