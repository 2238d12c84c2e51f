import { expect, test } from "@jest/globals";
import { describeDifference } from "../../../../src/pipeline/judge/change.ts";
import { type Screen, screen } from "../../support/screens.ts";

const [ONE, OTHER] = [
  [1, 2, 3, 4],
  [5, 6, 7],
];
const changeOf = (lines: number[], edit: Partial<Screen>, dpi = 160) =>
  describeDifference(screen({ lines }), screen({ lines, ...edit }), dpi);

test.each<[Partial<Screen>, string]>([
  [{ ink: 0x0044ccff }, "#202020 became #0044CC"],
  [{ height: 88 }, "8 dp taller"],
  [{ top: 9 }, "Content moved down by 5 dp"],
])("%j is one change in any preview", (edit, words) => {
  expect(changeOf(ONE, edit).words).toBe(words);
  expect(changeOf(OTHER, edit)).toEqual(changeOf(ONE, edit));
});

test.each<Partial<Screen>>([{ ink: 0x0044ccff }, { height: 88 }, { top: 9 }])(
  "a preview with another icon as well is set apart from %j",
  (edit) => {
    expect(changeOf(ONE, { ...edit, lines: [1, 2, 3, 99] }).key).not.toBe(changeOf(ONE, edit).key);
  },
);

test("the same redrawn part is one change wherever it is, and another part is not", () => {
  const atTop = changeOf([1, 2], { lines: [50, 2] });
  expect(atTop.words).toMatch(/^An area of \d+x6 dp is drawn differently$/);
  expect(changeOf([7, 8, 1], { lines: [7, 8, 50] }).key).toBe(atTop.key);
  expect(changeOf([1, 2], { lines: [51, 2] }).key).not.toBe(atTop.key);
});

test("text that has vanished is not a change of colour", () => {
  expect(changeOf(ONE, { ink: 0xffffffff }).words).not.toContain("became");
});

test("one edit is one change at any density, and a small area in any theme", () => {
  expect(changeOf(ONE, { height: 96 }, 320)).toEqual(changeOf(OTHER, { height: 88 }));
  const inInk = (ink: number) => describeDifference(screen({ lines: [1], ink }), screen({ lines: [50], ink }), 320);
  expect(inInk(0x0044ccff)).toEqual(inInk(0x202020ff));
});
