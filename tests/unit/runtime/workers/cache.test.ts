import { readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@jest/globals";
import { runCommand } from "../../../support/run-command.ts";
import { compiled, fakeProject, GOLDENS, QUIET, type Script } from "../../support/fake-project.ts";
import { posixTest } from "../../support/folders.ts";

async function recorded(behaviours: Script["behaviours"] = {}) {
  const files = { "classes/A.class": "one", "font.ttf": "one", "composeproof.json": '{"fallbackFonts":["font.ttf"]}' };
  const project = fakeProject({ functions: [compiled("Card")], behaviours }, files);
  await runCommand("record", project.options, QUIET);
  const launches = () => readFileSync(join(project.root, "launches.txt")).length;
  const verify = async (options = {}) =>
    (await runCommand("verify", { ...project.options, ...options }, QUIET)).exitCode;
  return { ...project, launches, verify };
}

posixTest("with nothing changed, verify starts no JVM", async () => {
  const { verify, launches } = await recorded();
  expect([await verify(), launches()]).toEqual([0, 1]);
});

posixTest.each([{ cache: false }, { shuffle: "1" }])("%j renders again", async (options) => {
  const { verify, launches } = await recorded();
  expect([await verify(options), launches()]).toEqual([0, 2]);
});

posixTest.each([
  ["classes/A.class", "two"],
  ["classes/B.class", ""],
  ["font.ttf", "two"],
  ["composeproof.json", '{"fallbackFonts":["font.ttf"],"jvmArgs":["-Da=b"]}'],
  ["composeproof.json", '{"fallbackFonts":["font.ttf"],"inspectionMode":false}'],
  ["build/composeproof/cache/desktop.json", "{"],
])("writing %s as %s renders again, whatever its modification time says", async (path, text) => {
  const { root, verify, launches } = await recorded();
  writeFileSync(join(root, path), text);
  utimesSync(join(root, path), 0, 0);
  expect([await verify(), launches()]).toEqual([0, 2]);
});

posixTest("a golden that is gone fails though nothing else changed", async () => {
  const { root, verify } = await recorded();
  rmSync(join(root, GOLDENS), { recursive: true });
  expect(await verify()).toBe(4);
});

posixTest("a preview that may vary is rendered every time", async () => {
  const { verify, launches } = await recorded({ Card: "mayVary" });
  const before = launches();
  expect([await verify(), await verify(), launches() - before]).toEqual([0, 0, 2]);
});

posixTest(
  "a preview that must run does so after all that came before it, and a filtered run vouches for no other",
  async () => {
    const { root, options, requests } = fakeProject({ functions: [compiled("A"), compiled("B"), compiled("C")] });
    const { result } = await runCommand("record", options, QUIET);
    const rendered = async (flags = {}) => {
      writeFileSync(join(root, "requests.txt"), "{}\n");
      await runCommand("verify", { ...options, ...flags }, QUIET);
      return requests().flatMap(({ render }) => render?.call.methodName ?? []);
    };
    expect([await rendered(), await rendered({ id: ["app.Card.B"] })]).toEqual([[], ["B"]]);
    rmSync(result.previews[1]?.golden ?? "");
    expect(await rendered()).toEqual(["A", "B", "C"]);
  },
);
