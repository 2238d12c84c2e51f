import { expect } from "@jest/globals";
import { runCommand } from "../../support/run-command.ts";
import { compiled, fakeProject, QUIET } from "../support/fake-project.ts";
import { posixTest } from "../support/folders.ts";

const SETTINGS = { "composeproof.json": '{ "wrapper": "ui.Theme" }' };
const THEME = "package ui\n@Composable fun Theme(content: @Composable () -> Unit) {}";
const functions = [compiled("Plain")];

posixTest("the scan looks for the wrapper, and the render gets its call", async () => {
  const wrapper = compiled("Theme").call;
  const { options, requests } = fakeProject({ functions, wrapper }, SETTINGS);
  await runCommand("render", options, QUIET);
  expect(requests()).toMatchObject([
    { scan: { wrapperName: "ui.Theme" } },
    { start: {} },
    { load: {} },
    { render: { wrapper } },
  ]);
});

posixTest("a module that cannot see another module's wrapper renders without it, and says so", async () => {
  const { options } = fakeProject({ functions }, { ...SETTINGS, "ui/src/main/Theme.kt": THEME });
  expect(await runCommand("render", options, QUIET)).toMatchObject({
    exitCode: 0,
    result: { notes: [expect.stringMatching(/^The root module: .*without the wrapper ui\.Theme/)] },
  });
});

posixTest.each([
  ["is nowhere", {}],
  ["is in this module, where the scan refused it", { "src/main/Theme.kt": THEME }],
  ["takes no content", { "ui/src/main/Theme.kt": "package ui\n@Composable fun Theme() {}" }],
])("a wrapper that %s is a usage error", async (_, files) => {
  const { options } = fakeProject({ functions }, { ...SETTINGS, ...files });
  expect(await runCommand("render", options, QUIET)).toMatchObject({
    exitCode: 64,
    result: { error: { message: expect.stringContaining('"wrapper" setting') } },
  });
});

posixTest("a module with no previews needs no wrapper", async () => {
  const { options } = fakeProject({ functions: [] }, SETTINGS);
  expect((await runCommand("render", options, QUIET)).exitCode).toBe(3);
});
