import { expect, test } from "@jest/globals";
import { describeChange, describeTree } from "../../../../src/schema/semantics/describe.ts";
import { box, button, element, text } from "./support.ts";

const SAVE = button({ bounds: box(0, 100, 80, 48) }, element({ bounds: box(10, 110, 60, 20), text: "Save" }));
const GONE = element({ bounds: box(0, 0, 0, 0), fullBounds: box(0, 300, 10, 10), label: "Logo", role: "Image" });
const ROOTS = [element({}, element({}, element({ testTag: "card" }, text("Two\nlines"), SAVE)), GONE)];

test("a tree has a line for each element that says something", () => {
  expect(describeTree(ROOTS)).toEqual([
    "Window [200x200 at 0,0]",
    '  Element tag="card" [200x200 at 0,0]',
    '    Text "Two lines" [100x20 at 10,10]',
    "    Button [80x48 at 0,100] (click)",
    '      Text "Save" [60x20 at 10,110]',
    '  Image label="Logo" [10x10 at 0,300, out of sight]',
  ]);
});

test("a change names the innermost elements, and a button for the text in it", () => {
  expect(describeChange(ROOTS, [box(12, 112, 4, 4), box(12, 12, 4, 4)])).toBe(
    'In the changed regions: Text "Two lines" (100x20 at 10,10), Button "Save" (80x48 at 0,100).',
  );
  expect(describeChange(ROOTS, [box(150, 150, 4, 4)])).toContain('Element with the tag "card"');
  expect(describeChange([element()], [box(150, 150, 4, 4)])).toBeUndefined();
});

test("a long list of elements is cut short", () => {
  const many = Array.from({ length: 10 }, (_, index) => text(`Row ${index}`));
  expect(describeChange(many, [box(0, 0, 200, 200)])).toMatch(/"Row 5" \(.*\) and 4 more\.$/);
});
