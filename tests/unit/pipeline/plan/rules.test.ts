import { expect, test } from "@jest/globals";
import { matchesPattern } from "../../../../src/lib/patterns.ts";
import { exclusionOf, toleranceFor } from "../../../../src/pipeline/plan/rules.ts";
import { select } from "../../../../src/pipeline/select/select.ts";
import type { Selectable } from "../../../../src/pipeline/select/selection.ts";
import { Selection } from "../../../../src/pipeline/select/selection.ts";

const VALUE = { id: "app.Card.User_1", baseId: "app.Card.User" };

test.each([
  ["app.Card", "app.Card", true],
  ["app.Card", "app.Card2", false],
  ["app.Card", "appxCard", false],
  ["*", "anything", true],
  ["*.Card*Dark", "app.Card.Plain--Dark", true],
  ["*Dark", "Darker", false],
  ["ab*ba", "aba", false],
  ["*b*b", "ab", false],
  ["a|(b+*", "a", false],
  ["a|(b+*", "a|(b+c", true],
])("%s against %s is %s", (pattern, text, expected) => {
  expect(matchesPattern(pattern, text)).toBe(expected);
});

test("the last override that applies gives the whole tolerance", () => {
  const settings = {
    tolerance: { channel: 1 },
    overrides: [
      { module: "feature/*", tolerance: { pixels: 2 } },
      { module: ":feature:home", id: "app.Card.User", tolerance: {} },
      { exclude: false },
    ],
  };
  const tolerances = [":app", ":feature:cart", ":feature:home"].map((module) => toleranceFor(settings, module, VALUE));
  expect(tolerances).toEqual([{ channel: 1 }, { pixels: 2 }, {}]);
});

test("overrides exclude and take back in, and the warning names the setting", () => {
  const settings = {
    exclude: ["*_1"],
    overrides: [
      { module: ":b*", exclude: true },
      { module: ":back", exclude: false },
    ],
  };
  expect([":app", ":base", ":back"].map((module) => exclusionOf(settings, module, VALUE))).toEqual([
    'Excluded by "*_1" in the setting "exclude".',
    'Excluded by the setting "overrides.0.exclude".',
    undefined,
  ]);
});

test("excluding every other preview leaves the shards even", () => {
  const previews: Selectable[] = ["a", "b", "c", "d"].map((id, index) => ({
    id,
    baseId: id,
    state: index % 2 ? { kind: "excluded", reason: "out" } : { kind: "included" },
  }));
  expect(select(previews, new Selection({ shard: "2/2" })).selected.map(({ id }) => id)).toEqual(["c", "d"]);
});
