import { expect, test } from "@jest/globals";
import { differingPixels } from "../../../../src/pipeline/judge/changed-pixels.ts";
import { differsOnlyByRounding } from "../../../../src/pipeline/judge/host-rounding.ts";
import { bitmap } from "../../support/images.ts";

const GREY = 0x808080ff;
const dot = (centre: number, around = GREY) =>
  bitmap([around, around, around], [around, centre, around], [around, around, around]);

test.each([
  ["two levels in a blended pixel", dot(0x404040ff), dot(0x42403eff), true],
  ["three levels in a blended pixel", dot(0x404040ff), dot(0x404043ff), false],
  ["three levels of alpha", dot(0x00000040), dot(0x00000043), false],
  ["one premultiplied level in a faint pixel", dot(0x40000004), dot(0x80000004), true],
  ["a speck of one level on a fill", dot(GREY), dot(0x818080ff), true],
  ["one level in a whole fill", dot(GREY), dot(0x818080ff, 0x818080ff), false],
  ["one level in an image of one pixel", bitmap([GREY]), bitmap([0x818080ff]), false],
])("whether %s is rounding", (_, golden, actual, expected) => {
  expect(differsOnlyByRounding(golden, actual, differingPixels(golden, actual))).toBe(expected);
});
