import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@jest/globals";
import { WorkerPool } from "../../../../src/runtime/workers/pool.ts";
import { Renderer } from "../../../../src/runtime/workers/renderer.ts";
import { type RendererSetup, workerSpec } from "../../../../src/runtime/workers/setup.ts";
import type { ScanRequest } from "../../../../src/schema/wire/scan.ts";
import { compiled, fakeProject, QUIET } from "../../support/fake-project.ts";
import { posixTest } from "../../support/folders.ts";

posixTest.each([
  ["answers", { inTurn: 0, jvms: 1 }],
  ["fails", { inTurn: 1, jvms: 1 }],
  ["dies", { inTurn: 1, jvms: 2 }],
] as const)("a scan gives its result when a worker that is still starting %s", async (aside, expected) => {
  const { root, model, requests } = fakeProject({ functions: [compiled("A")], aside });
  const [target] = model.targets;
  const start = { moduleDir: root, assetsDir: root, fallbackFonts: [] };
  const setup = { module: ":", root, target, start, jvmArgs: [], env: process.env } as unknown as RendererSetup;
  const pool = new WorkerPool(false, QUIET);
  try {
    await pool.prepare(workerSpec(setup), process.env);
    const { functions } = await new Renderer(setup, pool, QUIET).scan({ classes: target.classes } as ScanRequest);

    expect(functions.map(({ declaration }) => declaration.name)).toEqual(["A"]);
    const inTurn = requests().filter(({ scan }) => scan).length;
    expect({ inTurn, jvms: readFileSync(join(root, "launches.txt")).length }).toEqual(expected);
  } finally {
    await pool.close();
  }
});
