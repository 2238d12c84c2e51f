import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@jest/globals";
import { sha256 } from "../../../src/lib/hash.ts";
import { loadLastRun } from "../../../src/pipeline/write/last-run.ts";
import { runCommand } from "../../support/run-command.ts";
import { scriptedProject, useStandInJdk } from "../features/ci/support.ts";
import { QUIET } from "../support/fake-project.ts";
import { posixTest as test } from "../support/folders.ts";

useStandInJdk();

function setUp() {
  const root = scriptedProject(["One", "Two", "Three"]);
  const options = { project: root };
  const statuses = () => loadLastRun(root)?.previews.map((it) => `${it.function} ${it.status}`);
  return { root, options, inEditor: { ...options, editor: true }, statuses };
}

/** But for the editor's own and the cache. */
function outputsOf(root: string): Record<string, string> {
  const folder = join(root, "build/composeproof");
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const files = names.filter((name) => !/^(editor|cache)\//.test(name) && statSync(join(folder, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, sha256(readFileSync(join(folder, name)))]));
}

test("the editor's runs, failed ones too, leave all that a failed verify wrote", async () => {
  const { root, options, inEditor } = setUp();
  expect((await runCommand("verify", options, QUIET)).exitCode).toBe(4);
  const before = outputsOf(root);
  const one = { ...inEditor, filter: "One" };
  expect((await runCommand("render", one, QUIET)).result.previews).toMatchObject([{ status: "rendered" }]);
  expect((await runCommand("verify", one, QUIET)).result.previews).toMatchObject([{ status: "missing" }]);
  expect((await runCommand("verify", { ...inEditor, shard: "9/2" }, QUIET)).exitCode).toBe(64);
  expect(outputsOf(root)).toEqual(before);
});

test("what the editor approves or records is no longer a change of the last run, and the rest still is", async () => {
  const { options, inEditor, statuses } = setUp();
  await runCommand("verify", options, QUIET);
  await runCommand("verify", { ...inEditor, filter: "One" }, QUIET);
  await runCommand("approve", inEditor, QUIET);
  await runCommand("record", { ...inEditor, filter: "Two" }, QUIET);
  expect(statuses()).toEqual(["One recorded", "Two recorded", "Three missing"]);
  expect((await runCommand("approve", options, QUIET)).result.previews).toMatchObject([{ function: "Three" }]);
});
