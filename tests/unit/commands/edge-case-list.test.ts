import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { casesWithin, choicesAmong, valueCases, wholeCases } from "../../../src/commands/render/edge-cases/cases.ts";
import { planScreen } from "../../../src/pipeline/plan/screen.ts";
import { withChanges } from "../../../src/schema/results/argument-paths.ts";
import type { ArgumentInfo } from "../../../src/schema/wire/arguments.ts";

function info(name: string, kind: ArgumentInfo["kind"], more: Partial<ArgumentInfo> = {}): ArgumentInfo {
  return { name, kind, type: "Int", source: "generated", nullable: false, ...more };
}

const names = (cases: { name: string }[]) => cases.map(({ name }) => name);

test("each value gets the extremes of its kind, and only a collection's first element does", () => {
  const infos = [
    info("on", "boolean", { value: "true" }),
    info("gap", "decimal", { type: "Dp" }),
    info("items", "list", { value: "3" }),
    info("items[0]", "text", { nullable: true }),
    info("items[1]", "text"),
    info("count", "integer", { value: "0" }),
    info("onClick", "other"),
  ];
  expect(names(valueCases(infos))).toEqual([
    ...["items: empty", "items: long", "items[0]: empty", "items[0]: very long", "items[0]: null"],
    ...["count: negative", "count: huge", "gap: zero", "gap: huge", "on: false"],
  ]);
});

test("no case leaves the range or the size that an annotation allows", () => {
  const limits = fc.tuple(fc.nat(200), fc.nat(200));
  const kinds = fc.constantFrom("text", "list", "integer", "decimal");
  fc.assert(
    fc.property(limits, kinds, ([min, span], kind) => {
      const infos = [info("x", kind, { min, max: min + span })];
      const cases = [...valueCases(infos), ...wholeCases(planScreen({}).screen, infos)];
      const values = cases.flatMap((tried) => tried.values.x ?? []);
      const sizes = values.map((value) => (kind === "text" ? value.length : Number(value)));
      expect(sizes).toContain(min);
      expect(sizes.filter((size) => size < min || size > min + span)).toEqual([]);
      expect(values.filter((value) => /\p{Surrogate}/u.test(value))).toEqual([]);
    }),
    { seed: 9 },
  );
});

test("a preview that is already narrow is not widened, and one with system UI gets a narrow device", () => {
  const narrowOf = (params: object) =>
    wholeCases(planScreen(params).screen, []).find(({ name }) => /narrow/.test(name));
  expect(narrowOf({})?.screen).toEqual({ widthDp: 320 });
  expect(narrowOf({ widthDp: 200 })).toBeUndefined();
  expect(narrowOf({ showSystemUi: true })?.screen?.device?.argument).toContain("width=320dp");
});

test("the parts of another subclass are tried under that subclass", () => {
  const state = info("state", "choice", { value: "Loaded", choices: ["Loaded", "Error"] });
  const [choice, ...others] = choicesAmong(valueCases([state, info("title", "text")]), [state]);
  expect(others).toEqual([]);
  const within = choice && casesWithin(choice, [state, info("state.message", "text"), info("title", "text")]);
  expect(within?.[0]).toEqual({
    name: "state: Error, state.message: empty",
    values: { state: "Error", "state.message": "" },
  });
  expect(within).toHaveLength(2);
});

test("a change drops what was set inside the old value, and nothing else", () => {
  const values = { "items[2].title": "a", "items.x": "b", itemsLabel: "c" };
  expect(withChanges(values, { items: "0" })).toEqual({ itemsLabel: "c", items: "0" });
});
