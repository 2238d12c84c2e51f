import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { isMatchedAmong, noMatchOf, select } from "../../../../src/pipeline/select/select.ts";
import { Selection } from "../../../../src/pipeline/select/selection.ts";
import type { SharedOptions } from "../../../../src/schema/options/shared.ts";
import type { Failure } from "../../../../src/schema/results/failure.ts";
import { finish } from "../../../../src/schema/results/outcome.ts";
import { refusalOf } from "../../support/errors.ts";

const named = (id: string, baseId = id) => ({ id, baseId });
const PREVIEWS = [named("a.Card"), named("a.Card--Dark"), named("a.Row_0", "a.Row"), named("a.Row_1-Ada", "a.Row")];

function chosenBy(options: SharedOptions) {
  const selection = new Selection(options);
  const { matched, selected } = select(PREVIEWS, selection);
  return { ids: selected.map(({ id }) => id), error: noMatchOf(selection, matched) };
}

/** How a run ends in which no preview failed. */
function endOf(error: Failure | undefined) {
  return { exitCode: finish({ schema: 1, previews: [], error }).exitCode, ...error };
}

test.each<[SharedOptions, string[]]>([
  [{}, ["a.Card", "a.Card--Dark", "a.Row_0", "a.Row_1-Ada"]],
  [{ filter: "cARD" }, ["a.Card", "a.Card--Dark"]],
  [{ filter: "ada" }, ["a.Row_1-Ada"]],
  [{ id: ["a.Card"] }, ["a.Card"]],
  [{ id: ["a.Row"] }, ["a.Row_0", "a.Row_1-Ada"]],
  [{ id: ["a.Row_0", "a.Card"] }, ["a.Card", "a.Row_0"]],
  [{ id: ["a.Row"], filter: "ada" }, ["a.Row_1-Ada"]],
  [{ filter: "row", shard: "2/2" }, ["a.Row_1-Ada"]],
  [{ shard: "5/5" }, []],
  [{ id: ["a.Card"], shard: "2/2" }, []],
])("%j takes %j with no error", (options, ids) => {
  expect(chosenBy(options)).toEqual({ ids, error: undefined });
});

test.each<[SharedOptions, string]>([
  [{ filter: "a.*" }, 'No preview\'s id contains "a.*".'],
  [{ filter: "nothing", shard: "1/2" }, 'No preview\'s id contains "nothing".'],
  [{ id: ["a.card"] }, "No preview matches --id a.card."],
  [{ id: ["a.Card", "a.Gone"] }, "No preview matches --id a.Gone."],
])("%j ends with exit 3", (options, message) => {
  expect(endOf(chosenBy(options).error)).toMatchObject({ exitCode: 3, message });
});

test.each<[SharedOptions, string]>([
  [{}, "There are no previews in this project."],
  [{ module: ["app"], platform: "android" }, "There are no android previews in :app."],
])("with no previews at all, %j ends with exit 3", (options, message) => {
  expect(endOf(noMatchOf(new Selection(options), []))).toMatchObject({ exitCode: 3, message });
});

test.each<[SharedOptions, boolean]>([
  [{}, true],
  [{ module: [":app"] }, true],
  [{ filter: "a" }, false],
  [{ id: ["a"] }, false],
  [{ shard: "1/2" }, false],
])("whether %j may judge orphans: %s", (options, expected) => {
  expect(new Selection(options).isComplete).toBe(expected);
});

test.each([
  [["app", ":app", "./app/"], [":app"]],
  [["feature/home", "feature\\home", "feature:home"], [":feature:home"]],
  [[":", "."], [":"]],
])("the modules %j are %j", (module, expected) => {
  expect(new Selection({ module }).modules).toEqual(expected);
});

test.each<[SharedOptions, boolean]>([
  [{ filter: "ada" }, true],
  [{ id: ["a.Row"] }, true],
  [{ id: ["a.Card", "a.Row_12-Ada"] }, true],
  [{ id: ["a.Rows_0"] }, false],
  [{ id: ["a.Row_x"] }, false],
])("whether %j needs the provider of a.Row to run: %s", (options, expected) => {
  expect(new Selection(options).mayMatchValues("a.Row")).toBe(expected);
});

test("other modules satisfy a run only if they hold every id that it has not found", () => {
  const selection = new Selection({ id: ["a.Card", "b.List_3"] });
  expect(isMatchedAmong([named("b.List")], selection, [])).toBe(false);
  const { matched } = select(PREVIEWS, selection);
  expect(isMatchedAmong([named("b.List")], selection, matched)).toBe(true);
  expect(isMatchedAmong([named("b.Other")], selection, matched)).toBe(false);
});

describe("shards", () => {
  test.each(["", "2", "0/3", "4/3", "1/0", "-1/3", "1.5/3", "1/3/5", "a/b"])("%j is a usage error", (shard) => {
    expect(refusalOf(() => new Selection({ shard })).exitCode).toBe(64);
  });

  test("take every preview exactly once, and differ in size by at most one across modules", () => {
    const moduleSizes = fc.array(fc.nat(12), { maxLength: 6 });
    const property = fc.property(moduleSizes, fc.integer({ min: 1, max: 9 }), (sizes, count) => {
      const modules = sizes.map((length, module) => Array.from({ length }, (_, index) => named(`${module}.${index}`)));
      const shards = Array.from({ length: count }, (_, index) => {
        const selection = new Selection({ shard: `${index + 1}/${count}` });
        return modules.flatMap((previews, at) => select(previews, selection, modules.slice(0, at).flat()).selected);
      });
      const idsOf = (groups: typeof modules) => groups.flatMap((group) => group.map(({ id }) => id)).sort();
      expect(idsOf(shards)).toEqual(idsOf(modules));
      const lengths = shards.map(({ length }) => length);
      expect(Math.max(...lengths) - Math.min(...lengths)).toBeLessThanOrEqual(1);
    });
    fc.assert(property, { seed: 3, numRuns: 100 });
  });
});
