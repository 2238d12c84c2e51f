import { expect, test } from "@jest/globals";
import { checkScene } from "../../../../src/features/a11y/check.ts";
import type { Scene } from "../../../../src/features/a11y/scene.ts";
import type { Element, FrameworkResult } from "../../../../src/schema/wire/semantics.ts";
import { box, button, element, sceneOf, text } from "./support.ts";

const SMALL = box(0, 0, 24, 24);
const BELOW = box(0, 100, 48, 48);
const FIELD = { role: undefined, states: ["editable"], actions: ["click", "setText"], text: "" };

function found(scene: Scene, framework?: FrameworkResult[]): string[] {
  return checkScene(scene, framework).map(({ level, rule, check }) => [level, rule, check].filter(Boolean).join(" "));
}

test.each<[string, Partial<Element>, string[]]>([
  ["48 dp", {}, []],
  ["47 dp", { bounds: box(0, 0, 47, 47) }, ["error touch-target"]],
  ["wide but 32 dp high", { bounds: box(0, 0, 200, 32) }, ["error touch-target"]],
  ["wide and 40 dp high", { bounds: box(0, 0, 200, 40) }, ["warning touch-target"]],
  ["small, with room kept around it", { bounds: SMALL, touchBounds: box(0, 0, 48, 48) }, []],
  ["half scrolled away", { bounds: box(0, 0, 48, 10), fullBounds: box(0, -38, 48, 48) }, []],
  ["out of sight", { bounds: box(0, 0, 0, 0), fullBounds: SMALL }, []],
  ["hidden from screen readers", { bounds: SMALL, states: ["hidden"] }, []],
  ["a slider's thumb", { bounds: SMALL, actions: ["setProgress"] }, []],
])("a touch target that is %s", (_, facts, expected) => {
  expect(found(sceneOf([button({ label: "Save", ...facts })]))).toEqual(expected);
});

test("sizes are in dp, whatever the rounding to pixels", () => {
  const sized = (side: number): Scene =>
    sceneOf([button({ label: "Save", bounds: box(0, 0, side, side) })], { density: 1.33 });
  expect(found(sized(64))).toEqual([]);
  expect(checkScene(sized(48))[0]?.message).toContain('Button "Save" is 36x36 dp');
});

test.each<[string, Element, string[]]>([
  ["a button with nothing in it", button(), ["error missing-label"]],
  ["a blank label", button({ label: " " }), ["error missing-label"]],
  ["a label deep inside", button({}, element({}, element({ label: "Share" }))), []],
  ["a label that is hidden", button({}, element({ label: "Share", states: ["hidden"] })), ["error missing-label"]],
  ["a label that belongs to an inner button", button({}, button({ label: "Share" })), ["error missing-label"]],
  ["a tooltip around a button", button({ actions: ["longClick"] }, button({ label: "Share" })), []],
  ["a link in a text", { ...text("Read the terms"), children: [button({ bounds: SMALL })] }, []],
  ["a bare switch", button({ role: "Switch", states: ["checked"] }), ["warning missing-label"]],
  ["an empty field", button(FIELD), ["error missing-label"]],
  ["an empty field with a label", button(FIELD, element({ text: "Name" })), []],
  ["an image described as nothing", element({ role: "Image", label: "" }), ["warning missing-label"]],
])("the label of %s", (_, subject, expected) => {
  expect(found(sceneOf([subject]))).toEqual(expected);
});

test("controls that are read alike give one finding, and plain texts none", () => {
  const deletes = ["Delete", "delete", "Delete"].map((label) => button({ label }));
  expect(checkScene(sceneOf([...deletes, text("Total"), text("Total")]))).toMatchObject([
    { rule: "duplicate-label", level: "warning", message: '3 controls are all read as "Delete".' },
  ]);
});

test("what lies behind a dialog is not checked, and what lies behind a popup is", () => {
  const behind = (state: string): Scene => ({
    ...sceneOf([]),
    roots: [element({}, button()), element({}, element({ states: [state] }))],
  });
  expect(found(behind("dialog"))).toEqual([]);
  expect(found(behind("popup"))).toEqual(["error missing-label"]);
});

test("the framework signs a finding that we have, and adds those that we lack", () => {
  const result = (check: string, bounds = box(0, 0, 48, 48)): FrameworkResult => {
    return { check, level: "error", message: "From the framework.", bounds };
  };
  const results = [
    result("SpeakableTextPresentCheck"),
    result("TouchTargetSizeCheck"),
    result("SpeakableTextPresentCheck", BELOW),
    result("TraversalOrderCheck", BELOW),
  ];
  expect(found(sceneOf([button()]), results)).toEqual([
    "error missing-label SpeakableTextPresentCheck",
    "warning touch-target TouchTargetSizeCheck",
    "error missing-label SpeakableTextPresentCheck",
    "error framework TraversalOrderCheck",
  ]);
  expect(checkScene(sceneOf([button()]), results, ["missing-label", "framework"])).toMatchObject([
    { rule: "touch-target" },
  ]);
});
