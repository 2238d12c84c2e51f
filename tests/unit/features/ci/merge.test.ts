import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { writeOutputs } from "../../../../src/features/ci/outputs.ts";
import { joinShards, problemsWith } from "../../../../src/features/ci/shards.ts";
import { BUNDLE_FILE } from "../../../../src/features/report/bundle.ts";
import type { ExitCode } from "../../../../src/lib/errors.ts";
import { loadLastRun } from "../../../../src/pipeline/write/last-run.ts";
import type { ReportedRun } from "../../../../src/schema/results/results.ts";
import { runCommand } from "../../../support/run-command.ts";
import { compiled, fakeProject, QUIET } from "../../support/fake-project.ts";
import { folderWith, posixTest } from "../../support/folders.ts";
import { breakBuild, junitTotals, OUTPUT, read, result, runOf, scriptedProject, useStandInJdk } from "./support.ts";

type Shard = [name: string, ids: string[], rest?: Partial<ReportedRun>, exitCode?: ExitCode];

useStandInJdk();

async function shardsIn(root: string, shards: Shard[]): Promise<string> {
  for (const [at, [name, ids, rest, exitCode = 0]] of shards.entries()) {
    const [index = 0, count = 0] = name.split("/").map(Number);
    const previews = ids.map((id) => result(id));
    const folder = join(root, "shards", `${at}`);
    await writeOutputs(runOf(previews, { shard: { index, count }, ...rest }), exitCode, { root, folder });
  }
  return join(root, "shards");
}

async function merged(...shards: Shard[]) {
  const project = folderWith({ "settings.gradle": "" });
  return { project, ...(await runCommand("merge", { project, from: [await shardsIn(project, shards)] }, QUIET)) };
}

posixTest("three shards merged equal one run, and one whose build failed is named", async () => {
  const project = scriptedProject(["E", "D", "C", "B", "A"]);
  const files = () => ["junit.xml", "summary.md"].map((file) => read(project, OUTPUT, file));
  const downloads = folderWith();
  const runShard = async (index: number) => {
    await runCommand("verify", { project, shard: `${index}/3` }, QUIET);
    cpSync(join(project, OUTPUT), join(downloads, `job ${9 - index}`), { recursive: true });
  };
  await runCommand("record", { project, filter: ".D" }, QUIET);
  await runCommand("verify", { project }, QUIET);
  const ofOneRun = files();

  for (const index of [1, 2, 3]) await runShard(index);
  expect((await runCommand("merge", { project, from: [downloads] }, QUIET)).exitCode).toBe(4);
  expect(files()).toEqual(ofOneRun);
  expect(loadLastRun(project)?.previews).toHaveLength(5);

  breakBuild(project);
  await runShard(2);
  expect(await runCommand("merge", { project, from: [downloads] }, QUIET)).toMatchObject({
    exitCode: 1,
    result: { error: { message: expect.stringContaining("Shard 2/3 did not finish. The project does not compile") } },
  });
});

posixTest("shards that chose different previews are not joined, though their sizes fit", async () => {
  const { root, options } = fakeProject({ functions: ["A1", "A2", "B1", "B2"].map((name) => compiled(name)) });
  await runCommand("record", options, QUIET);
  const downloads = folderWith();
  for (const [filter, shard] of [
    [".A", "1/2"],
    [".B", "2/2"],
  ] as const) {
    expect((await runCommand("verify", { ...options, filter, shard }, QUIET)).exitCode).toBe(0);
    cpSync(join(root, OUTPUT, "verify"), join(downloads, `job${filter}`), { recursive: true });
  }
  expect(await runCommand("merge", { project: root, from: [downloads] }, QUIET)).toMatchObject({
    exitCode: 1,
    result: { error: { message: expect.stringContaining("chose different previews") } },
  });
});

test.each<[string, Shard, Shard]>([
  ["Shard 2/2 ended with exit code 4", ["1/2", ["A"]], ["2/2", ["B"], {}, 4]],
  ["Shard 2/4 is absent.\n  Shard 4/4 is absent.", ["1/4", ["A"]], ["3/4", ["C"]]],
  ["Shard 1/1 is there more than once", ["1/1", ["A"]], ["1/1", ["A"]]],
  ["different numbers of shards", ["1/2", ["A"]], ["2/3", ["B"]]],
  ["no run is split into 1, 2 previews", ["1/2", ["A"]], ["2/2", ["B", "D"]]],
  ["two of them have A", ["1/2", ["A"]], ["2/2", ["A"]]],
])("fails with: %j", async (message, ...shards) => {
  const { project, result, exitCode } = await merged(...shards);
  expect([exitCode, result.error?.message]).toEqual([1, expect.stringContaining(message)]);
  expect(await junitTotals(join(project, OUTPUT))).toMatchObject({ errors: "1" });
  expect(loadLastRun(project)).toBeUndefined();
});

test.each<[number, string, Shard, Shard]>([
  [0, "an empty shard", ["1/2", ["A"]], ["2/2", []]],
  [4, "a change with no message", ["1/2", ["A"]], ["2/2", [], { previews: [result("B", { status: "changed" })] }, 4]],
  [4, "failing orphans", ["1/2", ["A"]], ["2/2", [], { orphansFail: true }, 4]],
  [3, "no match", ["1/2", [], { error: { message: "None." } }, 3], ["2/2", [], { error: { message: "None." } }, 3]],
])("exits with %d for %s", async (exitCode, _name, ...shards) => {
  expect(await merged(...shards)).toMatchObject({ exitCode });
});

test("skipped previews, which take turns of their own, go back to their places", () => {
  const matched = (line: number) => result(`P${line}`, { line });
  const skipped = (line: number) => result(`P${line}`, { line, status: "skipped" });
  const shards = [
    [skipped(1), matched(2), matched(5), skipped(6)],
    [skipped(3), matched(4)],
  ];
  const reports = shards.map((previews, at) => {
    return { folder: `${at}`, run: { ...runOf(previews, { shard: { index: at + 1, count: 2 } }), exitCode: 0 } };
  });
  expect(problemsWith(reports)).toEqual([]);
  expect(joinShards(reports).previews.map(({ line }) => line)).toEqual([1, 2, 3, 4, 5, 6]);
});

test("an empty folder, a mistyped one and a damaged report all fail", async () => {
  const { project } = await merged(["1/1", ["A"]]);
  const exitCodeOf = async (...from: string[]) => (await runCommand("merge", { project, from }, QUIET)).exitCode;
  expect(await exitCodeOf(folderWith())).toBe(1);
  expect(await exitCodeOf(join(project, "shards"), join(project, "shrads"))).toBe(1);
  writeFileSync(join(project, "shards", BUNDLE_FILE), "{");
  expect(await exitCodeOf(join(project, "shards"))).toBe(1);
});

test("needs no project with --output, and takes neither its own result nor a folder twice", async () => {
  const shards = await shardsIn(folderWith(), [["1/1", ["A"]]]);
  const options = { from: [shards, join(shards, "0")], output: join(shards, "joined") };
  const directory = process.cwd();
  process.chdir(shards);
  try {
    expect((await runCommand("merge", options, QUIET)).exitCode).toBe(0);
    expect((await runCommand("merge", options, QUIET)).exitCode).toBe(0);
  } finally {
    process.chdir(directory);
  }
  expect(await junitTotals(options.output)).toMatchObject({ tests: "1", errors: "0" });
});

test("refuses to write over a shard", async () => {
  const { project } = await merged(["1/1", ["A"]]);
  const shard = join(project, "shards/0");
  const before = read(shard, "report", BUNDLE_FILE);
  expect(await runCommand("merge", { project, from: [shard], output: shard }, QUIET)).toMatchObject({ exitCode: 64 });
  expect(read(shard, "report", BUNDLE_FILE)).toBe(before);
});
