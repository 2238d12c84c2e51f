// Runs each command, and holds its result to the model and to a fresh run.
import { cpSync, existsSync } from "node:fs";
import { isAbsolute, relative } from "node:path";
import { expect } from "@jest/globals";
import { choose } from "./edits.ts";
import type { Run } from "./folder.ts";
import type { FreshRunner } from "./fresh-run.ts";
import {
  builtPreviews,
  goldensAfterRecord,
  hasUnaccountedGoldens,
  idOf,
  keyOf,
  MODULES,
  type Module,
  type Preview,
  verdictOf,
} from "./model.ts";
import type { Command } from "./steps.ts";
import type { World } from "./world.ts";

type Check = (world: World, pick: number, fresh: FreshRunner) => Promise<void>;

export const COMMANDS: Record<Command, Check> = {
  record: recordAll,

  recordPart(world, pick) {
    const previews = builtPreviews(world.tree);
    const one = choose(previews, pick);
    const ofModule = previews.filter(({ module }) => module === one.module);
    const named = previews.filter((preview) => idOf(preview).includes(one.name));
    const ways = [
      () => record(world, ["--id", idOf(one)], [one], []),
      () => record(world, ["--filter", one.name], named, []),
      () => record(world, ["--module", `:${one.module}`], ofModule, [one.module]),
    ];
    return choose(ways, pick)();
  },

  async verify(world, _, fresh) {
    await expectVerdict(world, await world.folder.run("verify"), fresh);
  },

  async verifyModule(world, pick, fresh) {
    const { module } = choose(builtPreviews(world.tree), pick);
    await expectVerdict(world, await world.folder.run("verify", "--module", `:${module}`), fresh, module);
  },

  async mergeShards(world, _, fresh) {
    const merged = await world.folder.run("merge", await verifyShard(world, 1), await verifyShard(world, 2));
    if (hasUnaccountedGoldens(world.tree)) expect(merged).not.toMatchObject({ exitCode: 0 });
    else await expectVerdict(world, merged, fresh);
  },

  async mergeShardsOfTwoCommits(world, pick) {
    await world.commit();
    const first = await verifyShard(world, 1);
    await world.change({ kind: "recolor", pick });
    await world.commit();
    await expectRefusal(world, first, await verifyShard(world, 2));
  },

  async mergeShardsAcrossAnEdit(world, pick) {
    const first = await verifyShard(world, 1);
    // An edit in a module that has left the build would not count.
    const built = world.tree.previews.indexOf(choose(builtPreviews(world.tree), pick));
    await world.change({ kind: "recolor", pick: built });
    await expectRefusal(world, first, await verifyShard(world, 2));
  },
};

export function recordAll(world: World): Promise<void> {
  return record(world, [], builtPreviews(world.tree), MODULES);
}

/** @param swept The modules whose orphans this run removes. */
async function record(world: World, flags: string[], chosen: Preview[], swept: readonly Module[]): Promise<void> {
  const before = verdictOf(world.tree).statuses;
  const run = await world.folder.run("record", ...flags);
  const statusAfter = (status?: string) => (status === "matched" || status === "failed" ? status : "recorded");
  expect({ exitCode: run.exitCode, statuses: statusesOf(run), error: run.error }).toEqual({
    exitCode: chosen.some(({ isBroken }) => isBroken) ? 2 : 0,
    statuses: Object.fromEntries(chosen.map(keyOf).map((key) => [key, statusAfter(before[key])])),
  });

  for (const { module, id, goldenFile } of run.previews) {
    if (goldenFile) world.goldenFiles.set(`${module} ${id}`, goldenFile);
  }
  const { required, allowed } = goldensAfterRecord(world.tree, chosen, swept);
  world.tree.goldens = [
    ...required,
    ...allowed.filter((golden) => existsSync(world.folder.path(world.fileOf(golden)))),
  ];
}

/** Returns the folder that its report is kept in. */
async function verifyShard(world: World, index: number): Promise<string> {
  const run = await world.folder.run("verify", "--shard", `${index}/2`);
  expect(verdictOf(world.tree).statuses).toMatchObject(statusesOf(run));
  const kept = world.newScratchPath("shard");
  cpSync(world.folder.path("build/composeproof/report"), kept, { recursive: true });
  return kept;
}

/** A failure for a changed preview is no refusal, so there must be an error too. */
async function expectRefusal(world: World, ...reports: string[]): Promise<void> {
  const { exitCode, error } = await world.folder.run("merge", ...reports);
  expect({ passed: exitCode === 0, refused: error !== undefined }).toEqual({ passed: false, refused: true });
}

async function expectVerdict(world: World, run: Run, fresh: FreshRunner, module?: Module): Promise<void> {
  const keys = new Map([...world.goldenFiles].map(([key, file]) => [file, key]));
  const fromRoot = (path: string) => (isAbsolute(path) ? relative(world.folder.root, path) : path);
  const orphans = (run.orphans ?? []).map((path) => keys.get(fromRoot(path)) ?? path).sort();
  const expected = verdictOf(world.tree, module);
  const error = run.exitCode === expected.exitCode ? undefined : run.error;
  expect({ exitCode: run.exitCode, statuses: statusesOf(run), orphans, error }).toEqual(expected);

  const freshRun = await fresh.verify(world.tree, world.folder);
  expect({ freshExitCode: freshRun.exitCode }).toEqual({ freshExitCode: verdictOf(world.tree).exitCode });
  expect(imagesOf(run)).toEqual(imagesOf(freshRun).filter((image) => !module || image.module === `:${module}`));
}

function statusesOf({ previews }: Run): Record<string, string> {
  return Object.fromEntries(previews.map(({ module, id, status }) => [`${module} ${id}`, status]));
}

function imagesOf({ previews }: Run) {
  return previews.map(({ module, id, status, sha256 }) => ({ module, id, status, sha256 }));
}
