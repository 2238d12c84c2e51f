// Random histories of a project. `SEED=1 STEPS=200 npm test -- integration/model` runs a long one.
import { mkdirSync, mkdtempSync, realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "@jest/globals";
import { removeFolder } from "../support/remove-folder.ts";
import { COMMANDS, recordAll } from "./commands.ts";
import { Folder } from "./folder.ts";
import { FreshRunner } from "./fresh-run.ts";
import { initialTree } from "./model.ts";
import { CHANGE_WEIGHTS, COMMAND_WEIGHTS, type Step, stepsOf } from "./steps.ts";
import { type Commit, World } from "./world.ts";

/** Chosen so that few steps have every kind of move, and so that each seed meets another fault of version 0.1.0. */
const USUAL_SEEDS = [6675, 32707, 41456, 89746, 191445];
const USUAL_STEPS = 3;
const MILLIS_PER_STEP = 300_000;

const seeds = process.env.SEED ? [Number(process.env.SEED)] : USUAL_SEEDS;
const stepCount = Number(process.env.STEPS ?? USUAL_STEPS);

const parent = realpathSync(mkdtempSync(join(tmpdir(), "composeproof-test-")));
const home = Folder.create(join(parent, "my project"));
const fresh = new FreshRunner(Folder.create(join(parent, "fresh")));
const goldenFiles = new Map<string, string>();
let start: Commit;

beforeAll(async () => {
  const tree = initialTree();
  home.writeSources(tree);
  await home.git("init");
  const world = new World(home, { hash: await home.commit(), tree }, goldenFiles, parent);
  await recordAll(world);
  world.expectGoldens();
  start = { hash: await home.commit(), tree: world.tree };
});

afterAll(() => removeFolder(parent));

/** Every seed begins at the first commit. They share the folder, since a new one costs a whole build. */
async function newWorld(seed: number): Promise<World> {
  await home.git("checkout", "--force", "-B", "main", start.hash);
  await home.git("clean", "--force", "-d");
  const scratch = join(parent, `seed ${seed}`);
  mkdirSync(scratch);
  return new World(home, start, goldenFiles, scratch);
}

function describeSteps(seed: number, steps: Step[]): string {
  const lines = steps.map(({ changes, command }, index) => {
    const moves = [...changes, command].map(({ kind, pick }) => `${kind}(${pick})`);
    return `${index + 1}. ${moves.join(", ")}`;
  });
  return [`SEED=${seed} STEPS=${steps.length} fails in its last step:`, ...lines].join("\n");
}

async function runSteps(seed: number): Promise<void> {
  const world = await newWorld(seed);
  const taken: Step[] = [];
  try {
    for (const step of stepsOf(seed, stepCount)) {
      taken.push(step);
      for (const change of step.changes) await world.change(change);
      await COMMANDS[step.command.kind](world, step.command.pick, fresh);
      world.expectGoldens();
    }
  } catch (cause) {
    throw new Error(describeSteps(seed, taken), { cause });
  } finally {
    await world.removeSidecars();
  }
}

test.each(seeds)("seed %i: every verdict is right and no golden is lost", runSteps, stepCount * MILLIS_PER_STEP);

test("the usual seeds have every kind of change and command", () => {
  const steps = USUAL_SEEDS.flatMap((seed) => stepsOf(seed, USUAL_STEPS));
  const kinds = new Set(steps.flatMap(({ changes, command }) => [...changes, command]).map(({ kind }) => kind));
  expect(kinds).toEqual(new Set(Object.keys({ ...CHANGE_WEIGHTS, ...COMMAND_WEIGHTS })));
});
