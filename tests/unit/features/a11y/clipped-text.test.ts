import { expect, test } from "@jest/globals";
import { clippedText } from "../../../../src/features/a11y/rules/clipped-text.ts";
import type { TextLayout } from "../../../../src/schema/wire/semantics.ts";
import { box, element, text } from "./support.ts";

const NOWHERE = box(0, 0, 0, 0);
const TWO_LINES = { neededLines: 2, neededHeight: 40 };
const TOP_HALF = { visible: box(10, 10, 100, 10) };

function found(layout: Partial<TextLayout>, states?: string[]): string[] {
  return clippedText([element({ states }, text("Hello", layout))]).map(({ level, message }) => `${level}: ${message}`);
}

test.each<[string, Partial<TextLayout>]>([
  ["fits", {}],
  ["lacks only the blank room below its letters", { neededHeight: 23 }],
  ["may draw outside its box", { ...TWO_LINES, overflow: "visible" }],
  ["ends in an ellipsis after its maxLines", { ...TWO_LINES, maxLines: 1, overflow: "ellipsis" }],
  ["ends in an ellipsis since it does not wrap", { neededWidth: 140, overflow: "ellipsis" }],
  ["is wholly out of sight", { ...TWO_LINES, visible: NOWHERE }],
])("text that %s is fine", (_, layout) => {
  expect(found(layout)).toEqual([]);
});

test.each<[Partial<TextLayout>, RegExp]>([
  [TWO_LINES, /^error.*a height of 40 px and has 20/],
  [{ neededWidth: 140 }, /^error.*a width of 140 px and has 100/],
  [{ ...TWO_LINES, maxLines: 1 }, /^error.*2 lines and maxLines is 1/],
  [{ ...TWO_LINES, maxLines: 1, overflow: "visible" }, /^error.*2 lines and maxLines is 1/],
  [{ ...TWO_LINES, overflow: "ellipsis" }, /^warning.*ends in an ellipsis/],
  [{ ...TWO_LINES, maxLines: 2, overflow: "ellipsis" }, /^warning.*ends in an ellipsis/],
  [{ box: box(200, 10, 0, 20), visible: NOWHERE }, /^error.*no room at all/],
  [TOP_HALF, /^error.*only 10 px of its height of 20/],
])("%j is found", (layout, expected) => {
  expect(found(layout)).toEqual([expect.stringMatching(expected)]);
});

test("scrolling excuses a cut only along its own axis", () => {
  expect(found(TOP_HALF, ["scrollsVertically"])).toEqual([]);
  expect(found(TOP_HALF, ["scrollsHorizontally"])).toHaveLength(1);
});
