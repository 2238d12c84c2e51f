// Shards that pass by themselves are one pass only if they ran on the same things.

import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@jest/globals";
import type { VerifyOptions } from "../../../../src/commands/verify/verify.ts";
import { BUNDLE_FILE } from "../../../../src/features/report/bundle.ts";
import { writeAtomically } from "../../../../src/lib/files.ts";
import { runCommand } from "../../../support/run-command.ts";
import { QUIET } from "../../support/fake-project.ts";
import { folderWith, posixTest } from "../../support/folders.ts";
import { commitAll } from "../report/support.ts";
import { OUTPUT, scriptedProject, useStandInJdk } from "./support.ts";

useStandInJdk();

const FILES = {
  ".gitignore": "build\n*.txt\n",
  "lib/build.gradle": "",
  "lib/src/main/res/colors.xml": "red",
  "brand.json": "1",
};

async function shards({ inGit = true } = {}) {
  const project = scriptedProject(["A", "B"], FILES);
  await runCommand("record", { project }, QUIET);
  if (inGit) commitAll(project, "First", "2026-01-01");
  const downloads = folderWith();
  const keep = (name: string) => cpSync(join(project, OUTPUT, "report"), join(downloads, name), { recursive: true });
  return {
    project,
    downloads,
    keep,
    async verify(index: number, options: VerifyOptions = {}) {
      expect((await runCommand("verify", { project, shard: `${index}/2`, ...options }, QUIET)).exitCode).toBe(0);
      keep(`${index}`);
    },
    merge: () => runCommand("merge", { project, from: [downloads] }, QUIET),
  };
}

const refusal = (text: string) => ({ exitCode: 1, result: { error: { message: expect.stringContaining(text) } } });

posixTest("shards of two commits are refused, by name", async () => {
  const { project, verify, merge } = await shards();
  await verify(1);
  writeAtomically(join(project, "README.md"), "");
  const second = commitAll(project, "Second", "2026-01-02");
  await verify(2);
  expect((await merge()).result.error?.message).toMatch(new RegExp(`different commits[^]*Shard 2/2: ${second}`));
});

posixTest.each([
  ["lib/src/main/res/colors.xml", "blue", false, "different sources"],
  ["lib/src/main/New.kt", "", true, "different sources"],
  ["lib/build.gradle", "// other", false, "different sources"],
  ["brand.json", "2", true, "different sources"],
  ["composeproof.json", '{ "tolerance": { "ratio": 1 } }', true, "different settings"],
])("a change to %s between them is refused", async (file, text, inGit, reason) => {
  const { project, verify, merge } = await shards({ inGit });
  await verify(1);
  writeAtomically(join(project, file), text);
  await verify(2);
  expect(await merge()).toMatchObject(refusal(reason));
});

posixTest("a flag that decides verdicts must be the same", async () => {
  const { verify, merge } = await shards();
  await verify(1);
  await verify(2, { tolerance: 1 });
  expect(await merge()).toMatchObject(refusal("different settings"));
});

posixTest("another checkout, a job's own files and flags for its machine make no difference", async () => {
  const { project, downloads, verify, merge } = await shards();
  await verify(1);
  const other = folderWith({ "shards/log.json": "" });
  cpSync(project, other, { recursive: true });
  await runCommand("verify", { project: other, shard: "2/2", workers: 1, previewTimeout: 90 }, QUIET);
  await runCommand("report", { project: other, output: join(downloads, "2") }, QUIET);
  expect(await merge()).toMatchObject({ exitCode: 0, result: { notes: undefined } });
});

posixTest.each(["render", "record"] as const)("the report of a %s is refused", async (command) => {
  const { project, keep, merge } = await shards({ inGit: false });
  await runCommand(command, { project }, QUIET);
  await runCommand("report", { project }, QUIET);
  keep("1");
  expect(await merge()).toMatchObject(refusal("is not the whole result of a verify"));
});

posixTest("a report of a part of a shard is refused", async () => {
  const { project, keep, merge } = await shards({ inGit: false });
  await runCommand("verify", { project, shard: "1/1" }, QUIET);
  await runCommand("report", { project, filter: "Card.A" }, QUIET);
  keep("1");
  // Only a report that is told to replaces the whole one.
  expect((await merge()).exitCode).toBe(0);
  await runCommand("report", { project, filter: "Card.A", output: join(project, OUTPUT, "report") }, QUIET);
  keep("1");
  expect(await merge()).toMatchObject(refusal("is not the whole result of a verify"));
});

posixTest("shards that do not say what they ran on join only each other, with a note", async () => {
  const { downloads, verify, merge } = await shards({ inGit: false });
  const forgetInputs = (index: number) => {
    const file = join(downloads, `${index}`, BUNDLE_FILE);
    writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file, "utf8")), inputs: undefined }));
  };
  await verify(1);
  await verify(2);
  forgetInputs(1);
  expect(await merge()).toMatchObject(refusal("Shard 1/2: not known"));
  forgetInputs(2);
  expect(await merge()).toMatchObject({ exitCode: 0, result: { notes: [expect.stringContaining("not compared")] } });
});
