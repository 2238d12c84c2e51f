import { describe, expect, test } from "@jest/globals";
import { progressView } from "../../../../src/frontends/cli/progress.ts";

const ERASE = "\r\u001b[2K";
const osc = (state: string) => `\u001b]9;4;${state}\u0007`;
const rendering = (done: number, total: number) => ({ label: "Rendering", count: { done, total } });

function watch(stream: { isTTY?: boolean; columns?: number }, wanted?: boolean, env = {}) {
  const written: string[] = [];
  const write = (text: string | Uint8Array) => written.push(String(text)) > 0;
  return { written, view: progressView({ ...stream, write }, wanted, env) };
}

describe("on a terminal", () => {
  test("counted work is a bar and a percentage in the taskbar", () => {
    const { view, written } = watch({ isTTY: true });
    view.show(rendering(1, 4));
    expect(written).toEqual([`${ERASE}${"█".repeat(6)}${"░".repeat(18)} 1/4 Rendering${osc("1;25")}`]);
  });

  test("uncounted work is a label and a busy taskbar", () => {
    const { view, written } = watch({ isTTY: true });
    view.show({ label: "Building" });
    expect(written).toEqual([`${ERASE}Building…${osc("3;0")}`]);
  });

  test("clearing resets the line and the taskbar, only if something was shown", () => {
    const { view, written } = watch({ isTTY: true });
    view.clear();
    view.show(rendering(1, 4));
    view.clear();
    view.clear();
    expect(written.slice(1)).toEqual([ERASE + osc("0;0")]);
  });

  test("the line never wraps", () => {
    const { view, written } = watch({ isTTY: true, columns: 10 });
    view.show({ label: "Building :feature:home" });
    expect(written).toEqual([`${ERASE}Building ${osc("3;0")}`]);
  });
});

test.each([
  ["in a pipe", {}, undefined, {}],
  ["on a dumb terminal", { isTTY: true }, undefined, { TERM: "dumb" }],
  ["with --no-progress", { isTTY: true }, false, {}],
])("nothing is written %s", (_, stream, wanted, env) => {
  const { view, written } = watch(stream, wanted, env);
  view.show(rendering(1, 4));
  view.clear();
  expect(written).toEqual([]);
});

test("--progress in a pipe gives a plain line for each step and each tenth", () => {
  const { view, written } = watch({}, true);
  view.show({ label: "Building" });
  view.show({ label: "Building" });
  for (let done = 0; done <= 200; done++) view.show(rendering(done, 200));
  view.clear();
  expect(written).toEqual(["Building\n", ...Array.from({ length: 11 }, (_, tenth) => `Rendering ${tenth * 20}/200\n`)]);
});
