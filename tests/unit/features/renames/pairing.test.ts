import { expect, test } from "@jest/globals";
import fc from "fast-check";
import type { Candidate } from "../../../../src/features/renames/candidates.ts";
import { pairRenames } from "../../../../src/features/renames/pairing.ts";
import { pixelHash } from "../../../../src/lib/image/bitmap.ts";
import { sketchOf } from "../../../../src/lib/image/sketch.ts";
import { identify } from "../../../../src/pipeline/plan/ids.ts";
import type { ProviderValue, Variation } from "../../../../src/pipeline/plan/variation.ts";
import type { PreviewParams } from "../../../../src/schema/wire/declaration.ts";
import { declaration } from "../../support/previews.ts";
import { screen } from "../../support/screens.ts";

const [CARD, MENU, CART, BLANK] = [[1, 2, 3, 4], [5, 6, 7, 8], [9, 10, 11, 12], []];
const CARD_WITH_OTHER_ICON = [1, 2, 3, 99];

interface Extras extends Partial<Candidate> {
  params?: PreviewParams;
  value?: ProviderValue;
  cell?: Variation;
}

/** `path` is `package.File.function`. */
function image(path: string, lines: number[], { params = {}, value, cell, ...rest }: Extras = {}): Candidate {
  const [name, file, ...packages] = path.split(".").reverse();
  const found = declaration({ name, fileName: `${file}.kt`, packageName: packages.reverse().join(".") });
  const bitmap = screen({ lines });
  const { fileName } = identify(found, params, value, undefined, cell);
  const place = { module: ":app", platform: "desktop", hasLastingFunction: false };
  return { ...place, name: fileName, pixels: pixelHash(bitmap), sketch: () => sketchOf(bitmap), ...rest };
}

const named = (name: string, rest: PreviewParams = {}): Extras => ({ params: { name, ...rest } });
const valued = (index: number, displayName: string): Extras => ({ value: { index, displayName } });
const OLD = image("shop.Cards.PricePreview", CARD);

test.each<[string, Candidate]>([
  ["a renamed function", image("shop.Cards.TotalPreview", CARD)],
  ["a renamed function with another icon", image("shop.Cards.TotalPreview", CARD_WITH_OTHER_ICON)],
  ["a renamed file, whatever it draws", image("shop.Tiles.PricePreview", MENU)],
  ["a renamed package, whatever it draws", image("store.ui.Cards.PricePreview", MENU)],
  ["a move to another module", image("shop.Cards.PricePreview", MENU, { module: ":lib" })],
  ["a new group", image("shop.Cards.PricePreview", MENU, { params: { group: "Cards" } })],
  ["a new width", image("shop.Cards.PricePreview", MENU, { params: { widthDp: 200 } })],
  ["a new name, file and module at once", image("lib.Tiles.Total", CARD, { module: ":lib" })],
  ["a package that no longer fits in the name", image(`${"long.".repeat(25)}Cards.PricePreview`, MENU)],
])("%s continues its orphan, among others", (_, newcomer) => {
  const others = { orphan: image("shop.Cart.Gone", CART), newcomer: image("shop.Help.Fresh", [20, 21, 22]) };
  expect(pairRenames([others.orphan, OLD], [newcomer, others.newcomer])).toEqual([1, undefined]);
});

test.each<[string, Candidate[], Candidate[]]>([
  ["an unrelated preview in the same file", [OLD], [image("shop.Cards.Basket", MENU)]],
  ["a like image with nothing else in common", [OLD], [image("shop.Help.Basket", CARD_WITH_OTHER_ICON)]],
  ["two copies of one image", [OLD], [image("shop.Cards.One", CARD), image("shop.Cards.Two", CARD)]],
  ["one of two equal orphans", [OLD, image("shop.Cards.Twin", CARD)], [image("shop.Cards.Third", CARD)]],
  ["another platform", [OLD], [image("shop.Cards.PricePreview", CARD, { platform: "android" })]],
  ["two blank images", [image("shop.Cards.Empty", BLANK)], [image("shop.Help.Nothing", BLANK)]],
  ["a name that says nothing", [image("shop.Cards.DefaultPreview", CARD)], [image("shop.Help.DefaultPreview", MENU)]],
  [
    "a namesake of a function that is still there",
    [{ ...OLD, hasLastingFunction: true }],
    [image("shop.Help.PricePreview", MENU)],
  ],
])("%s is not guessed at", (_, orphans, newcomers) => {
  expect(pairRenames(orphans, newcomers)).toEqual(newcomers.map(() => undefined));
});

test("a provider's values follow their display names", () => {
  const path = "shop.Cards.User";
  const orphans = [image(path, CARD, valued(0, "Ann")), image(path, MENU, valued(1, "Bo"))];
  expect(pairRenames(orphans, [image(path, CART, valued(0, "Bo")), image(path, CARD, valued(1, "Ann"))])).toEqual([
    1, 0,
  ]);
});

test.each([[CARD], [CARD_WITH_OTHER_ICON]])(
  "in a new matrix, the cell that looks like the old image continues it",
  (lines) => {
    const cell = (theme: "dark" | "light", drawn: number[]) =>
      image("shop.Cards.PricePreview", drawn, { cell: { theme } });
    expect(pairRenames([OLD], [cell("dark", MENU), cell("light", lines)])).toEqual([undefined, 0]);
  },
);

test("variants whose images were swapped in a rename keep their labels, and so show as changed", () => {
  const orphans = [image("shop.Cards.Old", CARD, named("Light")), image("shop.Cards.Old", MENU, named("Dark"))];
  const newcomers = [image("shop.Cards.Fresh", MENU, named("Light")), image("shop.Cards.Fresh", CARD, named("Dark"))];
  expect(pairRenames(orphans, newcomers)).toEqual([0, 1]);
});

test("one unchanged variant leads to the others of a renamed function", () => {
  const orphans = [image("shop.Cards.Old", CARD, named("Light")), image("shop.Cards.Old", MENU, named("Dark"))];
  const newcomers = [image("shop.Help.Fresh", CART, named("Dark")), image("shop.Help.Fresh", CARD, named("Light"))];
  expect(pairRenames(orphans, newcomers)).toEqual([1, 0]);
});

test("no orphan is continued twice, and the order of the files does not matter", () => {
  const candidate = fc
    .tuple(
      fc.constantFrom("a.A.One", "a.A.Two", "a.B.One", "b.A.Three"),
      fc.constantFrom("Light", "Dark", "Big"),
      fc.constantFrom("x", "y"),
      fc.nat(40),
    )
    .map(([path, name, group, seed]) => image(path, [seed, 2, 3], named(name, { group })));
  const side = fc.uniqueArray(candidate, {
    maxLength: 6,
    comparator: (a, b) => a.name === b.name || a.pixels === b.pixels,
  });
  const property = fc.property(side, side, (orphans, newcomers) => {
    const partners = pairRenames(orphans, newcomers).map((index) => orphans[index ?? -1]);
    const reversed = orphans.toReversed();
    expect(
      pairRenames(reversed, newcomers.toReversed())
        .map((index) => reversed[index ?? -1])
        .reverse(),
    ).toEqual(partners);
    expect(new Set(partners.filter(Boolean)).size).toBe(partners.filter(Boolean).length);
  });
  fc.assert(property, { seed: 20, numRuns: 60 });
});
