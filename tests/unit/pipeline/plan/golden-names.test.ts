import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { mayBeOfFunction, mayHaveId, mayMatchFilter } from "../../../../src/pipeline/plan/golden-names.ts";
import { identify } from "../../../../src/pipeline/plan/ids.ts";
import { declaration } from "../../support/previews.ts";

const word = (maxLength: number) =>
  fc.string({ unit: fc.constantFrom(..."aZ_1 é漢𝒜"), minLength: 1, maxLength, size: "max" });
const previews = fc
  .record({
    place: fc.record({ packageName: word(60), fileName: word(50), name: word(70) }),
    label: fc.option(word(50), { nil: undefined }),
    value: fc.option(fc.record({ index: fc.nat(20), displayName: word(10) }), { nil: undefined }),
    variation: fc.constantFrom({}, { theme: "dark" as const }),
  })
  .map(({ place, label, value, variation }) => {
    const declared = declaration(place);
    return { declared, ...identify(declared, { name: label }, value, undefined, variation) };
  });

test("a golden is always known for one of its function and its id, however its name was cut", () => {
  const isKnown = fc.property(previews, ({ declared, id, baseId, fileName }) => {
    expect([mayBeOfFunction(fileName, declared), mayHaveId(fileName, id), mayHaveId(fileName, baseId)]).toEqual([
      true,
      true,
      true,
    ]);
  });
  fc.assert(isKnown, { seed: 1, numRuns: 500 });
});

test("a name that is whole is not taken for that of another function", () => {
  const { fileName } = identify(declaration({ name: "Plain" }), {});
  for (const name of ["Plai", "Plainer", "Other"]) expect(mayBeOfFunction(fileName, declaration({ name }))).toBe(false);
  expect(mayHaveId(fileName, "app.Card.Other")).toBe(false);
});

test("no part of an id, taken as a filter, rules out its golden", () => {
  const isKept = fc.property(previews, fc.nat(), fc.nat(30), ({ id, fileName }, start, length) => {
    const filter = [...id].slice(start % id.length).slice(0, length);
    expect(mayMatchFilter(fileName, filter.join(""))).toBe(true);
  });
  fc.assert(isKept, { seed: 1, numRuns: 2000 });
});

test.each([
  ["a whole name", identify(declaration({ name: "Plain" }), {}), false],
  ["a name that lacks only the id's hash", identify(declaration({ name: "Plain" }), { widthDp: 100 }), false],
  ["a name that has lost its package", identify(declaration({ packageName: "long.".repeat(30) }), {}), true],
])("the filter Menu and %s", (_, { fileName }, matches) => {
  expect(mayMatchFilter(fileName, "Menu")).toBe(matches);
});
