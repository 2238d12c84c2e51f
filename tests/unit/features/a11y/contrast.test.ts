import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { contrastRatio } from "../../../../src/features/a11y/colour.ts";
import { contrast } from "../../../../src/features/a11y/rules/contrast.ts";
import type { Bitmap } from "../../../../src/lib/image/bitmap.ts";
import type { TextRun } from "../../../../src/schema/wire/semantics.ts";
import { element, painted, sceneOf, strokes, text } from "./support.ts";

const GREY = { color: 0xff888888 };

function found(run: Partial<TextRun>, pixels: Bitmap): string[] {
  return contrast(sceneOf([text("Hello", {}, run)], { pixels })).map(({ level, message }) => `${level}: ${message}`);
}

test("the ratio runs from 1 to 21, and is the same either way round", () => {
  expect(contrastRatio(0x000000, 0xffffff)).toBeCloseTo(21);
  const colour = fc.integer({ min: 0, max: 0xffffff });
  const holds = (a: number, b: number): boolean => {
    const ratio = contrastRatio(a, b);
    return ratio === contrastRatio(b, a) && ratio >= 1 && ratio <= 21;
  };
  fc.assert(fc.property(colour, colour, holds), { seed: 1 });
});

test("#767676 is the lightest grey that passes on white", () => {
  expect(found({ color: 0xff767676 }, strokes(0x767676ff))).toEqual([]);
  expect(found({ color: 0xff777777 }, strokes(0x777777ff))).toEqual([
    'error: The text "Hello" has a contrast of 4.47:1 (#777777 on #FFFFFF) and needs 4.5:1.',
  ]);
});

test.each([
  [17, false, 1],
  [18, false, 0],
  [13, true, 1],
  [14, true, 0],
])("at 3.5:1, a size of %d with bold %s gives %d findings", (fontSize, bold, count) => {
  expect(found({ ...GREY, fontSize, bold }, strokes(0x888888ff))).toHaveLength(count);
});

test("a faded layer is seen in the pixels, but thin strokes are not taken for one", () => {
  expect(found({}, strokes(0xbbbbbbff))).toEqual([expect.stringContaining("#BBBBBB on #FFFFFF")]);
  expect(found({ color: 0xff666666 }, strokes(0x888888ff))).toEqual([]);
});

test("a dark border in the same place does not excuse faint text", () => {
  const pixels = painted((x, y) => {
    if (y === 10) return 0x000000ff;
    return x % 5 === 0 ? 0x888888ff : 0xffffffff;
  });
  expect(found(GREY, pixels)).toHaveLength(1);
});

test("text in its background's colour fails, and text that is not drawn does not", () => {
  const blank = strokes(0xffffffff);
  expect(found({ color: 0xffffffff }, blank)).toEqual([expect.stringContaining("1.00:1")]);
  expect(found({}, blank)).toEqual([]);
});

test("on a transparent or an uneven background it only warns", () => {
  expect(found(GREY, strokes(0x888888ff, 0))).toEqual([expect.stringMatching(/^warning.*no background/)]);
  const gradient = painted((x) => (x % 5 === 0 ? 0x888888ff : 0x909090ff + x * 0x100));
  expect(found(GREY, gradient)).toEqual([expect.stringMatching(/^warning.*uneven/)]);
});

test("disabled text, emoji and text under a scrim are left alone", () => {
  const faint = { pixels: strokes(0xbbbbbbff) };
  expect(contrast(sceneOf([element({ states: ["disabled"] }, text("Hello"))], faint))).toEqual([]);
  expect(contrast(sceneOf([text("🙂")], faint))).toEqual([]);
  expect(contrast(sceneOf([text("Hello"), element({ label: "Close" })], faint))).toEqual([]);
});

test("a clear overlay does not excuse faint text", () => {
  const elements = [text("Hello", {}, GREY), element({ actions: ["click"] })];
  expect(contrast(sceneOf(elements, { pixels: strokes(0x888888ff) }))).toHaveLength(1);
});
