import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@jest/globals";
import { PNG } from "pngjs";
import { runCommand } from "../../../support/run-command.ts";
import { compiled, fakeProject, QUIET, type Script } from "../../support/fake-project.ts";
import { posixTest } from "../../support/folders.ts";

type Behaviour = NonNullable<Script["behaviours"]>[string] | "sound";

/** The first two previews are sent before a JVM has rendered, so they go one by one. */
const FIRST_TWO: Behaviour[] = ["sound", "sound"];

/** Each preview's pixel is its own number, from 1. The result has that number, or "failed". */
async function render(previews: Behaviour[], settings = {}) {
  const names = previews.map((_, index) => `Preview${index}`);
  const script: Script = {
    functions: names.map((name) => compiled(name)),
    levels: Object.fromEntries(names.map((name, index) => [name, index + 1])),
    behaviours: Object.fromEntries(previews.flatMap((it, index) => (it === "sound" ? [] : [[names[index], it]]))),
  };
  const { root, options } = fakeProject(script, { "composeproof.json": JSON.stringify(settings) });
  const { result } = await runCommand("render", { ...options, workers: 1, cache: false }, QUIET);
  const pixels = result.previews.map(({ status, image }) =>
    status === "rendered" ? PNG.sync.read(readFileSync(image)).data[0] : status,
  );
  const warned = result.previews.filter(({ warnings }) => warnings?.length).map((it) => it.function);
  return { pixels, warned, jvms: readFileSync(join(root, "launches.txt")).length };
}

posixTest("a preview is sent while the one before it is unanswered, and each gets its own pixels", async () => {
  const previews: Behaviour[] = [...FIRST_TWO, "waitsForNext", "sound", "waitsForNext", "sound"];
  expect(await render(previews, { previewTimeout: 5 })).toEqual({ pixels: [1, 2, 3, 4, 5, 6], warned: [], jvms: 1 });
});

posixTest("what a spoiled JVM draws for the next preview is not believed", async () => {
  const functions = ["A", "B", "C", "D"].map((name) => compiled(name));
  const { options } = fakeProject({ functions, behaviours: { C: "asksForNewJvm", D: "differsByJvm" } });
  const { result } = await runCommand("render", { ...options, workers: 1, cache: false }, QUIET);
  const jvmThatDrew = PNG.sync.read(readFileSync(result.previews[3].image)).data[0];
  expect(jvmThatDrew).toBe(2);
});

posixTest.each(["diesMidAnswer", "hangs"] as const)("a preview that %s fails alone", async (behaviour) => {
  const { pixels, warned } = await render([...FIRST_TWO, "sound", behaviour, "sound", "sound"], {
    previewTimeout: 0.3,
  });
  expect({ pixels, warned }).toEqual({ pixels: [1, 2, 3, "failed", 5, 6], warned: [] });
});
