import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { ImagePair } from "../../../../src/features/components/differences/image-pair.ts";
import { BLUE, bitmap, GREEN, RED } from "../../support/images.ts";
import { type Box, explain } from "./boxes.ts";

const text = (name: string, written = name, more: Partial<Box> = {}): Box => ({ name, text: written, ...more });
const column = (children: Box[], more: Partial<Box> = {}): Box => ({ name: "Cart", children, ...more });
const row = (item: string, more: Partial<Box> = {}, price = "4.50"): Box => {
  const children = [text("Item", item), text("Price", price)];
  return { name: "PriceRow", isRow: true, spacing: 10, top: 4, bottom: 4, children, ...more };
};
const cart = (rows: Box[], more: Partial<Box> = {}): Box =>
  column([text("Title"), ...rows, text("Total"), text("Thanks")], { top: 16, bottom: 16, left: 16, ...more });
const ITEMS = ["Latte", "Mocha", "Tea"];

describe.each([
  ["as tall as its content", undefined],
  ["of a fixed height", 300],
])("in an image %s", (_, height) => {
  test.each([
    ["more padding", { top: 8, bottom: 8 }, "PriceRow is 8 dp taller"],
    ["padding on one side", { bottom: 12 }, "PriceRow is 8 dp taller"],
    ["less padding", { top: 1, bottom: 1 }, "PriceRow is 6 dp shorter"],
    ["a background", { fill: RED }, "PriceRow is drawn differently"],
    ["wider spacing", { spacing: 20 }, "PriceRow has 10 dp more horizontal room"],
  ])("%s names its row, and not what follows it", (_name, edit, words) => {
    expect(explain(cart([row("Latte")]), cart([row("Latte", edit)]), height)).toEqual([words]);
    const list = (more: Partial<Box>) => cart(ITEMS.map((item) => row(item, more)));
    expect(explain(list({}), list(edit), height)).toEqual([words]);
  });

  test("a text that now equals another is the one that changed", () => {
    const list = (price: string) => cart([row("Latte", {}, price), row("Mocha", {}, "3.20")]);
    expect(explain(list("4.50"), list("3.20"), height)).toEqual(["Price is drawn differently"]);
  });

  test("a longer text does not blame the neighbour that it pushes", () => {
    expect(explain(cart([row("Tea")]), cart([row("Espresso")]), height)).toEqual(["Item is drawn differently"]);
  });

  test("a new text is named, with the room that it takes", () => {
    expect(explain(cart([row("Tea")]), cart([row("Tea"), text("Discount")]), height)).toEqual([
      "Discount is drawn differently, and takes 12 dp more height",
    ]);
  });

  test("a text that is gone is not taken for less padding", () => {
    expect(explain(cart([row("Tea"), text("Discount")]), cart([row("Tea")]), height)).toEqual([
      "Cart has 12 dp less vertical room between `PriceRow` and `Total`",
    ]);
  });

  test("room that either neighbour could have gained is told as that of their parent", () => {
    const pair = (bottom: number) => column([text("Title", "Title", { bottom }), text("Total", "Total", { top: 20 })]);
    expect(explain(pair(10), pair(18), height)).toEqual([
      "Cart has 8 dp more vertical room between `Title` and `Total`",
    ]);
  });

  test("children that swap places give one cause", () => {
    expect(explain(cart([row("Tea"), row("Latte")]), cart([row("Latte"), row("Tea")]), height)).toEqual([
      "Cart has a new order",
    ]);
  });

  test("a new colour of a plain box names that box", () => {
    const stripes = (fill: number) => column([text("Title"), { name: "Stripe", height: 10, fill }, text("Total")]);
    expect(explain(stripes(RED), stripes(BLUE), height)).toEqual(["Stripe is drawn differently"]);
  });
});

test.each([
  [48, "Green is 8 dp taller"],
  [30, "Green is 10 dp shorter"],
])("of plain boxes, the one whose colour takes up other room is named: %d", (height, words) => {
  const stack = (green: number) =>
    column([
      { name: "Red", height: 40, fill: RED },
      { name: "Green", height: green, fill: GREEN },
      { name: "Blue", height: 40, fill: BLUE },
    ]);
  expect(explain(stack(40), stack(height))).toEqual([words]);
});

test("a new background behind everything is one cause", () => {
  const rows = ITEMS.map((item) => row(item));
  expect(explain(cart(rows), cart(rows, { fill: GREEN }))).toEqual(["Cart is drawn differently"]);
});

test("a row that a taller one pushes out of the image, or a shorter one draws in, is no cause", () => {
  const list = (top: number) =>
    column([text("Title", "Title", { top }), ...[..."abcdefghij"].map((it) => text("Line", it.repeat(5)))]);
  expect(explain(list(4), list(24), 100)).toEqual(["Title is 20 dp taller"]);
  expect(explain(list(24), list(4), 100)).toEqual(["Title is 20 dp shorter"]);
});

test("more padding around any one row of a column names that row alone, with the right amount", () => {
  const paddings = fc.array(fc.integer({ min: 0, max: 10 }), { minLength: 3, maxLength: 7 });
  const property = fc.property(paddings, fc.nat(), fc.integer({ min: 1, max: 12 }), (all, pick, added) => {
    const edited = pick % all.length;
    const list = (extra: number) =>
      column(
        all.map((own, index) => {
          const padding = own + (index === edited ? extra : 0);
          return {
            name: `Row${index}`,
            left: 4,
            top: padding,
            bottom: padding,
            children: [text("Text", `Line ${index}`)],
          };
        }),
      );
    expect(explain(list(0), list(added))).toEqual([`Row${edited} is ${2 * added} dp taller`]);
  });
  fc.assert(property, { seed: 21, numRuns: 40 });
});

test("an icon that every row has goes with its own row", () => {
  const list = (bottom: number) => column([..."abcdefgh"].map((it) => row("*", { bottom }, it.repeat(3))));
  expect(explain(list(4), list(12))).toEqual(["PriceRow is 8 dp taller"]);
});

test("the padding of a column beside a picture counts on both sides", () => {
  const card = (padding: number): Box => {
    const lines = column([text("Title"), text("Author")], { name: "Lines", top: padding, bottom: padding });
    return { name: "Card", isRow: true, children: [text("Picture"), lines] };
  };
  expect(explain(card(6), card(10))).toEqual(["Lines is 8 dp taller"]);
});

test("a small change of colour is rounding only where something has moved", () => {
  const images = new ImagePair(bitmap([0x808080ff, 0x808080ff]), bitmap([0x818080ff, 0x818080ff]));
  const second = { x: 1, y: 0, width: 1, height: 1 };
  expect([0, 1].map((x) => images.matches(second, { x, y: 0 }))).toEqual([false, true]);
});
