import { expect, test } from "@jest/globals";
import { printable, styleFor } from "../../../../src/frontends/cli/style.ts";

test.each<[boolean | undefined, NodeJS.ProcessEnv, boolean]>([
  [true, {}, true],
  [true, { NO_COLOR: "1" }, false],
  [true, { NO_COLOR: "0" }, false],
  [true, { NO_COLOR: "" }, true],
  [true, { NO_COLOR: "1", FORCE_COLOR: "1" }, false],
  [true, { TERM: "dumb" }, false],
  [undefined, {}, false],
  [undefined, { CI: "true" }, false],
  [undefined, { FORCE_COLOR: "1" }, true],
  [undefined, { FORCE_COLOR: "0" }, false],
])("isTTY %s with %j has colour: %s", (isTTY, env, coloured) => {
  expect(styleFor({ isTTY }, env).red("x")).toBe(coloured ? "\u001b[31mx\u001b[39m" : "x");
});

test.each([
  ["a\tb\nc 画🎉", "a\tb\nc 画🎉"],
  ["a\r\nb", "a\nb"],
  ["FAILED\rmatched", "FAILED\uFFFDmatched"],
  ["\u001b[2J\u009b\0\u007f", "\uFFFD[2J\uFFFD\uFFFD\uFFFD"],
])("%j is printed as %j", (text, expected) => {
  expect(printable(text)).toBe(expected);
});
