import { expect, test } from "@jest/globals";
import type { Element } from "../../../src/schema/wire/semantics.ts";
import type { Run } from "../../../vscode/state/run.ts";
import { Use } from "../../../vscode/state/use.ts";
import { BOUNDS, examined, IMAGES, outcomeOf, result, SCOPE } from "./support.ts";

const CLICK = { kind: "click", pixel: { x: 5, y: 5 } } as const;

/** A preview with one text field, which has the focus after any step. A Tab makes it throw. */
function using(preview = result()) {
  const rendered: string[][] = [];
  const run: Run = async (_, options) => {
    const steps = options.step ?? [];
    rendered.push(steps);
    if (steps.includes("key:Tab")) return outcomeOf(result({ status: "failed", error: { message: "Boom." } }));
    const states = steps.length > 0 ? ["editable", "focused"] : ["editable"];
    const field: Element = { bounds: BOUNDS, testTag: "name", states, actions: ["click", "setText"], children: [] };
    return examined([result({ image: `${steps.length}.png`, semantics: [{ bounds: BOUNDS, children: [field] }] })]);
  };
  const use = new Use(SCOPE, { key: "key", preview, pictures: {}, isStale: false }, IMAGES);
  const take = (...inputs: Parameters<Use["add"]>[0][]): Promise<void> => {
    for (const input of inputs) use.add(input);
    return use.catchUp(run, {}, () => {});
  };
  return { use, take, rendered };
}

test("letters that wait are typed in one render, after the click that gave the focus", async () => {
  const { use, take, rendered } = using();
  await take(CLICK, ...[..."Ada"].map((text) => ({ kind: "text", text }) as const));
  expect(rendered).toEqual([[], ["click:name"], ["click:name", "type:name=Ada"]]);
  expect(use.card?.pictures.image).toBe("2.png");
});

test("the annotation begins with the capture's own steps", async () => {
  const { use, take } = using(result({ capture: { steps: [{ action: "click", target: "Edit" }] } }));
  await take(CLICK);
  expect(use.shown.annotation).toBe('@CaptureAfter("click:Edit", "click:name")');
});

test("a gesture that is refused or fails adds no step, and says why", async () => {
  const { use, take } = using();
  await take({ kind: "text", text: "a" });
  expect(use.shown).toEqual({ key: "key", refusal: expect.stringContaining("No text field") });
  await take({ kind: "key", name: "Tab" });
  expect(use.shown).toEqual({ key: "key", refusal: "Boom." });
});

test("an edit replays the steps, and Undo takes the last one back", async () => {
  const { use, take, rendered } = using();
  await take(CLICK);
  use.markStale();
  await take({ kind: "undo" });
  expect(rendered.slice(2)).toEqual([["click:name"], []]);
});
