import { describe, expect, test } from "@jest/globals";
import { readSteps } from "../../../src/pipeline/plan/steps.ts";
import {
  annotationOf,
  clickAt,
  clicksIn,
  type Gesture,
  gestureOfKey,
  type KeyPress,
  withGesture,
  writtenStep,
} from "../../../src/schema/semantics/use.ts";
import type { Element } from "../../../src/schema/wire/semantics.ts";

/** An element of the full width, between two rows of pixels. */
function band(top: number, bottom: number, facts: Partial<Element> = {}, ...children: Element[]): Element {
  return { bounds: { x: 0, y: top, width: 100, height: bottom - top }, children, ...facts };
}
const CLICKABLE = { actions: ["click"], merges: true };
const FIELD = { ...CLICKABLE, text: "", states: ["editable", "focused"] };
const screen = (...children: Element[]) => band(0, 200, {}, ...children);
const text = (top: number, words: string) => band(top, top + 10, { text: words });
const button = (top: number, words: string, facts: Partial<Element> = {}) =>
  band(top, top + 20, { ...CLICKABLE, ...facts }, text(top + 5, words));
const dialog = (...children: Element[]) => screen(band(0, 200, { states: ["dialog"] }, band(90, 150, {}, ...children)));

function clicked(y: number, ...roots: Element[]): string {
  const click = clickAt(roots, { x: 1, y });
  return click.ok ? click.step : click.reason;
}

describe("a click", () => {
  test("on a button's padding names its text, and gives the button's bounds", () => {
    const save = button(0, " Save ");
    expect(clickAt([screen(save)], { x: 0, y: 19 })).toEqual({ ok: true, step: "click:Save", bounds: save.bounds });
  });

  test("prefers a test tag, also that of a wrapper, unless the tag needs a number and the text does not", () => {
    expect(clicked(5, screen(button(0, "Save", { testTag: "save" })))).toBe("click:save");
    expect(clicked(5, screen(band(0, 20, { testTag: "around" }, button(0, "Save"))))).toBe("click:around");
    const rows = screen(button(0, "Tea", { testTag: "row" }), button(20, "Milk", { testTag: "row" }));
    expect(clicked(25, rows)).toBe("click:Milk");
  });

  test("numbers equal names as the renderer does: what shows, once for each control", () => {
    const scrolledAway = band(0, 0, { text: "Add" });
    const withIcon = band(0, 20, CLICKABLE, band(0, 5, { label: "Add" }), text(5, "Add"));
    const roots = screen(scrolledAway, withIcon, text(20, "Add"), button(40, "Add"));
    expect([10, 25, 45].map((y) => clicked(y, roots))).toEqual(["click:Add#1", "click:Add#2", "click:Add#3"]);
  });

  test("does not take a number that another element has as its text", () => {
    expect(clicked(25, screen(button(0, "Add"), button(20, "Add"), button(40, "Add#2")))).toMatch(/^No step can/);
  });

  test("avoids a name whose middle is on another control", () => {
    const card = band(0, 100, { ...CLICKABLE, testTag: "card" }, text(0, "Title"), button(40, "Like"));
    expect([90, 45].map((y) => clicked(y, screen(card)))).toEqual(["click:Title", "click:Like"]);
  });

  test("takes the room that is kept around a small control", () => {
    const box = band(20, 30, { ...CLICKABLE, label: "Agree", touchBounds: band(10, 40).bounds });
    expect(clicked(12, screen(box))).toBe("click:Agree");
  });

  test("on a button whose semantics were cleared is not taken for one on the row around it", () => {
    const bookmark = band(60, 80, { touchBounds: band(60, 80).bounds });
    expect(clicked(70, screen(band(0, 80, CLICKABLE, text(0, "Title"), bookmark)))).toMatch(/has no name/);
  });

  test("goes to the window in front, where a name needs no number for its twin behind", () => {
    const behind = screen(button(0, "Yes"), button(20, "Menu"), button(100, "Under"));
    const roots = [behind, dialog(button(100, "Yes"))];
    expect(clicked(105, ...roots)).toBe("click:Yes");
    expect(clicked(25, ...roots)).toBe("click:Menu");
    expect(clicked(5, ...roots)).toMatch(/^No step can click Clickable "Yes"/);
    expect(clicksIn(roots).map(({ step }) => step)).toEqual(["click:Menu", "click:Yes"]);
  });

  test("says that an element has no name, and does not name what it covers", () => {
    const cover = band(0, 20, { ...CLICKABLE, role: "Checkbox" });
    expect(clicked(5, screen(button(0, "Covered"), cover))).toMatch(/^This Checkbox has no name.*testTag/);
    expect(clicked(150, screen(cover))).toMatch(/^Nothing there has/);
  });
});

describe("typing", () => {
  function after(steps: string[], root: Element, gesture: Gesture): string[] | string {
    const result = withGesture(steps, [root], gesture);
    return result.ok ? result.steps : result.reason;
  }
  const typed = (steps: string[], root: Element, words: string) => after(steps, root, { kind: "text", text: words });
  const form = screen(
    band(0, 20, { ...FIELD, states: ["editable"] }, text(0, "Name")),
    band(20, 60, { ...FIELD, text: "ada" }, button(20, "Clear"), text(40, "Email")),
  );

  test("goes to the focused field, by its label rather than its content or its icon", () => {
    expect(typed(["key:Tab"], form, "@")).toEqual(["key:Tab", "type:Email=@"]);
  });

  test("is one step until something else is done", () => {
    expect(typed(["type:Email=a="], form, " ")).toEqual(["type:Email=a= "]);
    const erased = ["type:Email=a", "key:Backspace"];
    expect(after(["type:Email=a"], form, { kind: "key", name: "Backspace" })).toEqual(erased);
    expect(typed(erased, form, "b")).toEqual([...erased, "type:Email=b"]);
  });

  test("never names a field by a text with =, and falls back on its content", () => {
    expect(typed([], screen(band(0, 20, { ...FIELD, text: "7" }, text(0, "x ="))), "1")).toEqual(["type:7=1"]);
    expect(typed([], screen(band(0, 20, FIELD, text(0, "x ="))), "1")).toMatch(/^This text field has no name/);
  });

  test("with no field in focus is refused, but for Space, which presses a button", () => {
    expect(typed([], screen(button(0, "Send")), "a")).toMatch(/^No text field has the focus/);
    expect(typed([], screen(button(0, "Send")), " ")).toEqual(["key:Space"]);
  });
});

test.each<[Partial<KeyPress>, Gesture | undefined]>([
  [
    { key: "A", shiftKey: true },
    { kind: "text", text: "A" },
  ],
  [{ key: "😀" }, { kind: "text", text: "😀" }],
  [
    { key: "@", ctrlKey: true, altKey: true },
    { kind: "text", text: "@" },
  ],
  [{ key: "ArrowLeft" }, { kind: "key", name: "Left" }],
  [
    { key: "Tab", shiftKey: true },
    { kind: "key", name: "Shift+Tab" },
  ],
  [{ key: "c", ctrlKey: true }, undefined],
  [{ key: "c", metaKey: true }, undefined],
  [{ key: "d", altKey: true }, undefined],
  [{ key: "ArrowLeft", altKey: true }, undefined],
  [{ key: "F5" }, undefined],
])("the key %j is the gesture %j", (press, gesture) => {
  const plain = { key: "", shiftKey: false, ctrlKey: false, altKey: false, metaKey: false };
  expect(gestureOfKey({ ...plain, ...press })).toEqual(gesture);
});

test("a step is written as it was read", () => {
  const written = ["click:a:b", "type:Sum=1=1", "type:Name=", "key:Shift+Tab", "back", "wait:5"];
  expect(readSteps(written).steps.map(writtenStep)).toEqual(written);
});

test("an annotation is escaped for Kotlin", () => {
  expect(annotationOf(['type:Name="$a" \\ é😀', "click:One\nTwo\u200f\u{e0001}"])).toBe(
    '@CaptureAfter("type:Name=\\"\\$a\\" \\\\ é😀", "click:One\\nTwo\\u200f\\udb40\\udc01")',
  );
});

test("a long annotation has a line for each step", () => {
  const step = `click:${"a".repeat(60)}`;
  expect(annotationOf([step, step])).toBe(`@CaptureAfter(\n    "${step}",\n    "${step}",\n)`);
});
