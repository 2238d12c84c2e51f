import { afterEach, beforeEach, expect, jest, test } from "@jest/globals";
import { isSource, SaveDebouncer } from "../../../vscode/state/save-debouncer.ts";

beforeEach(() => void jest.useFakeTimers());
afterEach(() => void jest.useRealTimers());

/** The writes come 100 ms apart. */
function callsAfter(...writes: [file: string, time: number][]): string[] {
  const calls: string[] = [];
  const saves = new SaveDebouncer({ onSave: () => calls.push("saved"), onSettled: () => calls.push("settled") });
  for (const [file, time] of writes) {
    saves.written({ root: "/shop", file }, time);
    jest.advanceTimersByTime(100);
  }
  jest.runAllTimers();
  return calls;
}

test("a burst of saves renders once, after the last", () => {
  expect(callsAfter(["src/A.kt", 1], ["src/B.kt", 1], ["src/A.kt", 2])).toEqual(["saved", "saved", "saved", "settled"]);
});

test("a save that the watcher reports again counts once", () => {
  expect(callsAfter(["src/A.kt", 1], ["src/A.kt", 1])).toEqual(["saved", "settled"]);
});

test("a file that is deleted and put back as it was is a save again", () => {
  let count = 0;
  const saves = new SaveDebouncer({ onSave: () => count++, onSettled() {} });
  const place = { root: "/shop", file: "src/A.kt" };
  saves.written(place, 1);
  saves.deleted(place);
  saves.written(place, 1);
  expect(count).toBe(3);
});

test.each([
  ["app/src/main/res/values/colors.xml", true],
  ["app/src/main/kotlin/build/Plan.kt", true],
  ["app/build/generated/Res.kt", false],
  [".composeproof/Renderer.kt", false],
  ["README.md", false],
])("%s is an input: %s", (file, isInput) => {
  expect(callsAfter([file, 1]).includes("settled")).toBe(isInput);
});

test.each([
  ["app/src/main/res/drawable/logo.png", true],
  ["app/build.gradle.kts", true],
  ["gradle/libs.versions.toml", true],
  ["composeproof.json", true],
  ["out/composeproof/editor/render/desktop/a.png", false],
  ["buildSrc/.gradle", false],
])("%s is followed on disk: %s", (file, expected) => {
  expect(isSource(file)).toBe(expected);
});
