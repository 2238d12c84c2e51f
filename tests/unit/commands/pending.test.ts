import { cpSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "@jest/globals";
import { runCommand } from "../../support/run-command.ts";
import { cachedProject } from "../support/cached-project.ts";
import { compiled, QUIET } from "../support/fake-project.ts";
import { folderWith, posixTest } from "../support/folders.ts";

const NAMES = ["A", "B", "C", "D", "E", "F", "G", "H"];
/** Every second preview, as an edit to a dark theme reaches. Taking turns would give them all to one of two shards. */
const EDITED = ["A", "C", "E", "G"];
const SOURCE = `package app\n${NAMES.map((name) => `@androidx.compose.ui.tooling.preview.Preview fun ${name}() {}`).join("\n")}`;

async function editedProject() {
  const project = cachedProject({ functions: NAMES.map((name) => compiled(name)) }, { "src/main/Card.kt": SOURCE });
  await project.run("record");
  for (const name of EDITED) project.write(`classes/${name}.class`, "edited");
  const pending = await project.run("pending");
  const shardPlan = join(folderWith(), "plan.json");
  writeFileSync(shardPlan, JSON.stringify(pending));

  const reports = folderWith();
  async function shard(index: number, flags = {}) {
    const run = await project.run("verify", { shard: `${index}/2`, shardPlan, ...flags });
    cpSync(dirname(run.report as string), join(reports, `${index}`), { recursive: true });
    return run;
  }
  const merge = () => runCommand("merge", { project: project.root, from: [reports] }, QUIET);
  return { project, pending, shardPlan, shard, merge };
}

const namesIn = ({ previews }: { previews: { function: string }[] }) => previews.map((it) => it.function);

posixTest("pending names what verify then renders, and renders nothing itself", async () => {
  const { project, pending } = await editedProject();
  expect([pending.exitCode, namesIn(pending), pending.reusable, pending.rendered]).toEqual([0, EDITED, 4, []]);
  expect((await project.run("verify")).rendered).toEqual(EDITED);
  expect(await project.run("pending")).toMatchObject({ exitCode: 0, previews: [], reusable: 8 });
});

posixTest("a plan shares out what is left to render, and the shards merge in the order of one run", async () => {
  const { shard, merge } = await editedProject();
  expect((await shard(1)).rendered).toEqual(["A", "E"]);
  expect((await shard(2)).rendered).toEqual(["C", "G"]);
  const merged = await merge();
  expect([merged.exitCode, namesIn(merged.result)]).toEqual([0, NAMES]);
});

posixTest("shards agree on who does what though one has an empty cache", async () => {
  const { shard, merge } = await editedProject();
  await shard(1);
  expect((await shard(2, { cacheDir: folderWith() })).rendered).toEqual(["C", "D", "G", "H"]);
  expect((await merge()).exitCode).toBe(0);
});

posixTest("merge refuses shards that had different plans", async () => {
  const { shard, merge } = await editedProject();
  await shard(1);
  await shard(2, { shardPlan: undefined });
  const { exitCode, result } = await merge();
  expect([exitCode, result.error?.message]).toEqual([1, expect.stringContaining("the same --shard-plan")]);
});

posixTest("a plan that PowerShell wrote is read", async () => {
  const { pending, shardPlan, shard } = await editedProject();
  writeFileSync(shardPlan, `\ufeff${JSON.stringify(pending)}`, "utf16le");
  expect((await shard(1)).rendered).toEqual(["A", "E"]);
});

posixTest.each(["", "null", "{}", '{ "previews": [{ "id": 1 }] }'])("the plan %j is refused", async (text) => {
  const shardPlan = join(folderWith({ "plan.json": text }), "plan.json");
  const { exitCode, error } = await cachedProject().run("verify", { shard: "1/2", shardPlan });
  expect([exitCode, error?.hint]).toEqual([64, expect.stringContaining("composeproof pending --json")]);
});
