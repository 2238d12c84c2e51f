import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { parseArguments } from "../../../src/frontends/cli/parse.ts";
import type { RenderOptions } from "../../../src/schema/options/render.ts";
import { runCommand } from "../../support/run-command.ts";
import { refusalOf } from "../support/errors.ts";
import { compiled, fakeProject, GOLDENS, QUIET } from "../support/fake-project.ts";

const project = () => fakeProject({ functions: [compiled("One"), compiled("Two")] });

test("the flags vary the preview that --id names, and reach the renderer", async () => {
  const { root, options, requests } = project();
  const flags: RenderOptions = { theme: ["light", "dark"], locale: ["ar"], fontScale: [2], width: 320 };
  const { result } = await runCommand("render", { ...options, ...flags, id: ["app.Card.One"] }, QUIET);

  expect(result.previews).toMatchObject([
    { id: "app.Card.One@ar-w320-light-font2", status: "rendered", params: { uiMode: 16, widthDp: 320 } },
    { id: "app.Card.One@ar-w320-dark-font2", matrix: { locale: "ar", width: "320", theme: "dark", fontScale: "2" } },
  ]);
  const screen = { width: 880, wrapWidth: false, uiMode: 32, fontScale: 2, locale: "ar", rightToLeft: true };
  expect(requests().at(-1)?.render?.screen).toMatchObject(screen);
  expect(existsSync(join(root, GOLDENS))).toBe(false);
});

test("a varied render leaves the plain images alone", async () => {
  const { options } = project();
  const plain = await runCommand("render", options, QUIET);
  await runCommand("render", { ...options, theme: ["dark"] }, QUIET);
  expect(plain.result.previews.map(({ image = "" }) => existsSync(image))).toEqual([true, true]);
});

test.each<[RenderOptions, string]>([
  [{ device: ["pixel8pro2"] }, "Did you mean pixel_8_pro?"],
  [{ device: ["spec:width=1dp"] }, "phone, foldable, tablet"],
  [{ locale: ["french"] }, "pt-BR"],
  [{ fontScale: [150] }, "1.5 is 150%"],
  [{ width: 5000 }, "from 1 to 2000"],
  [{ fontScale: Array.from({ length: 1001 }, (_, index) => 1 + index / 1000) }, "fewer values"],
])("a bad value is a usage error that shows the way out: %#", async (flags, hint) => {
  const { result, exitCode } = await runCommand("render", { ...project().options, ...flags }, QUIET);
  expect([exitCode, result.error?.hint]).toEqual([64, expect.stringContaining(hint)]);
});

test("the command line repeats themes and font scales, and checks each", () => {
  const parse = (line: string) => parseArguments(line.split(" "));
  expect(parse("render --theme dark --font-scale 1 --font-scale 1.5 --width 320")).toMatchObject({
    options: { theme: ["dark"], fontScale: [1, 1.5], width: 320 },
  });
  expect(refusalOf(() => parse("render --theme sepia")).message).toContain('"light", "dark"');
  expect(refusalOf(() => parse("render --font-scale 1 --font-scale big")).message).toContain("a number above 0");
  expect(refusalOf(() => parse("record --theme dark")).exitCode).toBe(64);
});
