// From an edit that renames and deletes previews to a pass with no orphan.
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@jest/globals";
import { present } from "../../../src/frontends/cli/present.ts";
import { styleFor } from "../../../src/frontends/cli/style.ts";
import { loadLastRun } from "../../../src/pipeline/write/last-run.ts";
import type { CompiledFunction } from "../../../src/schema/wire/scan.ts";
import { runCommand } from "../../support/run-command.ts";
import { OUTPUT, read, scriptedProject, useStandInJdk } from "../features/ci/support.ts";
import { compiled, GOLDENS, QUIET, type Script } from "../support/fake-project.ts";
import { folderWith, posixTest } from "../support/folders.ts";
import { BLUE, bitmap, RED, stampedPng, WHITE } from "../support/images.ts";
import { declaration, planOne } from "../support/previews.ts";

useStandInJdk();

const SAME = stampedPng(bitmap([WHITE]));
const fileOf = (found: CompiledFunction): string => `${GOLDENS}/${planOne(found).fileName}`;
const GROUPED = { before: compiled("Grouped"), after: compiled("Grouped", { previews: [{ group: "Cards" }] }) };
const WIDENED = {
  before: compiled("Wide", { previews: [{ widthDp: 200 }] }),
  after: compiled("Wide", { previews: [{ widthDp: 240 }] }),
};
const GONE = compiled("Gone");
const FRESH = compiled("Fresh", { declaration: declaration({ name: "Fresh", fileName: "Help.kt" }) });

function edited(settings: object = {}, script: Partial<Script> = {}) {
  const root = scriptedProject([], {
    [fileOf(GROUPED.before)]: SAME,
    [fileOf(WIDENED.before)]: stampedPng(bitmap([RED])),
    [fileOf(GONE)]: stampedPng(bitmap([BLUE])),
    "composeproof.json": JSON.stringify(settings),
  });
  writeFileSync(
    join(root, "script.json"),
    JSON.stringify({ functions: [GROUPED.after, WIDENED.after, FRESH], ...script }),
  );
  const run = (name: Parameters<typeof runCommand>[0], options: object = {}) =>
    runCommand(name, { project: root, ...options }, QUIET);
  return {
    root,
    run,
    goldens: () =>
      readdirSync(join(root, GOLDENS))
        .map((name) => `${GOLDENS}/${name}`)
        .sort(),
  };
}

const filesOf = (...functions: CompiledFunction[]): string[] => functions.map(fileOf).sort();

posixTest("every output tells new, deleted, renamed, and renamed and changed apart", async () => {
  const { root, run } = edited();
  const { result, exitCode } = await run("verify");
  const [grouped, widened, fresh] = ["Grouped", "Wide", "Fresh"].map((name) =>
    result.previews.find((it) => it.function === name),
  );
  expect([exitCode, grouped?.diff, fresh?.previous]).toEqual([4, undefined, undefined]);
  expect(grouped).toMatchObject({
    status: "missing",
    previous: { id: "app.Card.Grouped", golden: join(root, fileOf(GROUPED.before)), samePixels: true },
  });
  expect(widened).toMatchObject({ status: "missing", previous: { id: planOne(WIDENED.before).id, samePixels: false } });
  expect(existsSync(widened?.diff ?? "")).toBe(true);
  expect(result).toMatchObject({ deleted: [{ id: "app.Card.Gone" }], orphans: { length: 3 } });

  const terminal = present(result, { command: "verify", style: styleFor({}, {}), verbose: false });
  const counts = "1 renamed and changed, 1 new, 1 renamed, 1 deleted";
  for (const text of [terminal, read(root, OUTPUT, "summary.md")]) expect(text).toContain(counts);
  for (const text of [terminal, read(root, OUTPUT, "summary.md"), read(root, OUTPUT, "junit.xml")]) {
    expect(text).toMatch(/renamed and changed\. It was .* \(widthDp: 200 → 240\)/);
    expect(text).toMatch(/renamed, with the same pixels/i);
  }
});

posixTest("renames are accepted in one step, then the rest, and deleted goldens when asked", async () => {
  const { run, goldens } = edited();
  await run("verify");
  await run("approve", { renames: true });
  expect(goldens()).toEqual(filesOf(GROUPED.after, WIDENED.before, GONE));
  expect((await run("approve")).result.notes).toEqual([expect.stringContaining("--prune")]);
  expect(goldens()).toEqual(filesOf(GROUPED.after, WIDENED.after, FRESH, GONE));
  await run("approve", { prune: true, id: ["app.Card.Gone"] });
  expect(await run("verify")).toMatchObject({ exitCode: 0, result: { orphans: [] } });
});

posixTest("under failOnOrphans, approving the merged report of two shards leaves a pass", async () => {
  const { root, run } = edited({ failOnOrphans: true });
  const downloads = folderWith();
  for (const index of [1, 2]) {
    await run("verify", { shard: `${index}/2` });
    cpSync(join(root, OUTPUT, "report"), join(downloads, `shards/${index}`), { recursive: true });
  }
  const merged = await run("merge", { from: [join(downloads, "shards")], output: join(downloads, "all") });
  expect(merged.result.deleted).toMatchObject([{ id: "app.Card.Gone" }]);
  expect((await run("approve", { from: join(downloads, "all") })).result.removed).toHaveLength(3);
  expect(await run("verify")).toMatchObject({ exitCode: 0, result: { orphans: [] } });
});

posixTest.each([GROUPED.before, GONE])(
  "a golden that has changed since the run is neither moved nor removed",
  async (found) => {
    const { root, run, goldens } = edited();
    await run("verify");
    writeFileSync(join(root, fileOf(found)), stampedPng(bitmap([RED, RED])));
    expect((await run("approve", { prune: true })).exitCode).toBe(1);
    expect(goldens()).toEqual(filesOf(GROUPED.before, WIDENED.before, GONE));
  },
);

posixTest("no golden counts as deleted while a preview that has none fails", async () => {
  const { run, goldens } = edited({}, { behaviours: { Fresh: "throwsOwn" } });
  expect((await run("verify")).result.deleted).toBeUndefined();
  await run("approve", { prune: true });
  expect(goldens()).toContain(fileOf(GONE));
});

posixTest("a run of one module follows a preview that came from another, and keeps its bytes", async () => {
  const moved = compiled("Moved");
  const golden = `lib/${fileOf(moved)}`;
  const files = { [golden]: SAME, "lib/build.gradle": "", "lib/src/main/kotlin/Card.kt": "package app" };
  const project = scriptedProject(["Moved"], files);
  const { result } = await runCommand("verify", { project, model: join(project, "model.json") }, QUIET);
  expect(result.previews[0]?.previous).toMatchObject({ module: ":lib", changes: ["module: :lib → the root module"] });
  await runCommand("approve", { project }, QUIET);
  expect([existsSync(join(project, golden)), readFileSync(join(project, fileOf(moved)))]).toEqual([false, SAME]);
});

posixTest("record --id leaves the other failures in the last run, and the old golden to be pruned", async () => {
  const { root, run } = edited();
  await run("verify");
  await run("record", { id: [planOne(WIDENED.after).id] });
  const { previews = [], deleted = [] } = loadLastRun(root) ?? {};
  expect(previews.map((it) => `${it.function} ${it.status}`).sort()).toEqual([
    "Fresh missing",
    "Grouped missing",
    "Wide recorded",
  ]);
  expect(deleted.map(({ goldenFile }) => goldenFile).sort()).toEqual(filesOf(GONE, WIDENED.before));
});

posixTest("a filtered verify still follows a rename, and its page names the filter", async () => {
  const { root, run } = edited();
  const { result } = await run("verify", { filter: "Wide" });
  expect(result).toMatchObject({ previews: [{ previous: { samePixels: false } }], orphans: [], deleted: undefined });
  expect(read(root, OUTPUT, "report/index.html")).toContain("<title>1 missing with --filter Wide");
});
