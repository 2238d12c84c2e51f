import { expect, test } from "@jest/globals";
import { planScreen, scaled } from "../../../../src/pipeline/plan/screen.ts";
import type { PreviewParams } from "../../../../src/schema/wire/declaration.ts";
import type { Screen } from "../../../../src/schema/wire/render.ts";

const PIXEL_5 = { width: 1080, height: 2340, dpi: 440 };
const WRAPS = { wrapWidth: true, wrapHeight: true };
const FIXED = { wrapWidth: false, wrapHeight: false };

test.each<[PreviewParams, Partial<Screen>]>([
  [{}, { ...PIXEL_5, ...WRAPS, fontScale: 1, uiMode: 0, locale: "en-US", rightToLeft: false, showBackground: false }],
  [
    { widthDp: 320, heightDp: 140 },
    { width: 880, height: 385, ...FIXED },
  ],
  // 277.75 and 2.75 pixels.
  [
    { widthDp: 101, heightDp: 1 },
    { width: 277, height: 2 },
  ],
  [{ widthDp: 200 }, { width: 550, height: 2340, wrapWidth: false, wrapHeight: true }],
  [{ heightDp: 2000 }, { width: 1080, height: 5500, wrapWidth: true, wrapHeight: false }],
  [{ device: "id:pixel_tablet" }, { width: 2560, height: 1600, dpi: 320, ...WRAPS, round: false }],
  [
    { device: "id:pixel_tablet", widthDp: 100, heightDp: 50 },
    { width: 200, height: 100, dpi: 320 },
  ],
  [{ device: "id:wearos_small_round" }, { round: true }],
  [{ showSystemUi: true }, { ...PIXEL_5, ...FIXED, systemUi: true }],
  [{ showSystemUi: true, widthDp: 100, heightDp: 100 }, PIXEL_5],
  [{ fontScale: 1.5 }, { fontScale: 1.5 }],
  [{ uiMode: 0x21 }, { uiMode: 0x21 }],
  [{ locale: "fr-rFR" }, { locale: "fr-FR", rightToLeft: false }],
  [{ locale: "ar" }, { locale: "ar", rightToLeft: true }],
  [{ backgroundColor: 0xff112233 }, { showBackground: false }],
])("%j gives %j", (params, expected) => {
  const { screen, warnings } = planScreen(params);
  expect(screen).toMatchObject(expected);
  expect(warnings).toEqual([]);
});

test.each([
  ["none", undefined, undefined],
  ["opaque", 0xff112233, 0xff112233],
  ["translucent", 0x80112233, 0x80112233],
  ["without alpha", 0x112233, 0xff112233],
  ["a negative Int", -1, 0xffffffff],
])("a background colour that is %s", (_, backgroundColor, expected) => {
  const { screen } = planScreen({ showBackground: true, backgroundColor });
  expect([screen.showBackground, screen.backgroundColor]).toEqual([true, expected]);
});

test.each<[PreviewParams, Partial<Screen>, string]>([
  [{ device: "id:nokia" }, PIXEL_5, '"id:nokia"'],
  [{ locale: "ar_EG" }, { locale: "en-US", rightToLeft: false }, '"ar_EG"'],
  [{ widthDp: 2001 }, { width: 5500 }, "widthDp must be from 1 to 2000"],
  [{ heightDp: 0 }, { height: 2, wrapHeight: false }, "heightDp must be from 1 to 2000"],
  [{ fontScale: 0 }, { fontScale: 1 }, "fontScale"],
  [{ fontScale: Number.NaN }, { fontScale: 1 }, "fontScale"],
])("%j falls back to %j and says so", (params, expected, warning) => {
  const { screen, warnings } = planScreen(params);
  expect(screen).toMatchObject(expected);
  expect(warnings).toEqual([expect.stringContaining(warning)]);
});

test("a side is never less than one pixel", () => {
  expect(planScreen({ device: "spec:width=9px,height=9px,dpi=120", widthDp: 1 }).screen.width).toBe(1);
});

test.each([0.25, 0.33, 0.5, 1, 2])("at scale %d, a screen keeps its size in dp", (scale) => {
  const { width, height, dpi } = scaled(
    planScreen({ widthDp: 600, heightDp: 840, device: "id:pixel_tablet" }),
    scale,
  ).screen;
  expect([dpi, Math.floor((width * 160) / dpi), Math.floor((height * 160) / dpi)]).toEqual([
    Math.round(320 * scale),
    600,
    840,
  ]);
});
