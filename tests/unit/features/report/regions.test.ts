import { expect, test } from "@jest/globals";
import { changedRegions } from "../../../../src/lib/image/regions.ts";
import { bitmap } from "../../support/images.ts";
import { canvas, SPOT } from "./support.ts";

const blank = canvas(200, 100);

test("changes far apart get a tight box each, and close ones share one", () => {
  const corner = { x: 199, y: 99, width: 1, height: 1 };
  const after = canvas(200, 100, corner, SPOT, { ...SPOT, x: 34 });
  expect(changedRegions([blank], [after])).toEqual([{ ...SPOT, width: 22 }, corner]);
});

test("a change of alpha alone is outlined", () => {
  expect(changedRegions([bitmap([0xff, 0xff])], [bitmap([0xff, 0xfe])])).toEqual([{ x: 1, y: 0, width: 1, height: 1 }]);
});

test("what only one image has is outlined", () => {
  expect(changedRegions([blank], [canvas(200, 110)])).toEqual([{ x: 0, y: 100, width: 200, height: 10 }]);
  expect(changedRegions([blank], [canvas(190, 100)])).toEqual([{ x: 190, y: 0, width: 10, height: 100 }]);
});

test("scattered changes are grouped rather than dropped", () => {
  const dots = Array.from({ length: 60 }, (_, index) => ({ x: index * 50, y: 0, width: 1, height: 1 }));
  expect(changedRegions([canvas(3000, 2)], [canvas(3000, 2, ...dots)])).toEqual([
    { x: 0, y: 0, width: 2951, height: 1 },
  ]);
});
