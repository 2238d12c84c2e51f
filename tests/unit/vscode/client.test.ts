import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { ExitCode, RunError } from "../../../src/lib/errors.ts";
import { EngineClient } from "../../../vscode/engine/client.ts";
import { type EngineProcess, startEngine } from "../../../vscode/engine/process.ts";

const OPTIONS = { project: "/shop" };
const CONTROLS = { signal: new AbortController().signal };

function clientOf(node = process.execPath, refusal?: RunError) {
  const started: EngineProcess[] = [];
  const start = (): EngineProcess => {
    const engine = startEngine(node, join(import.meta.dirname, "fake-engine.mjs"), () => {});
    started.push(engine);
    return engine;
  };
  return { client: new EngineClient({ start, refusal: () => refusal, log() {} }), started };
}

test("one process serves while it is kept warm, and another takes over when it has died", async () => {
  const { client, started } = clientOf();
  const servedBy = async () => (await client.run("render", OPTIONS, CONTROLS)).result.notes?.[0];
  client.keepWarm(true);
  const first = await servedBy();
  expect(await servedBy()).toBe(first);
  await started[0]?.stop();
  expect([first, undefined]).not.toContain(await servedBy());
  await client.stop();
});

test("a command that kills every process is given up", async () => {
  const { client, started } = clientOf();
  const { result } = await client.run("render", { ...OPTIONS, filter: "die" }, CONTROLS);
  expect([result.error?.message, started.length]).toEqual(["The engine ended before it answered.", 2]);
});

test("an engine of another version asks the user to reload the window", async () => {
  const { client, started } = clientOf();
  const { result } = await client.run("render", { ...OPTIONS, filter: "mismatch" }, CONTROLS);
  expect(result.error).toMatchObject({ message: "Another version.", hint: "Reload the window to finish the update." });
  expect(started).toHaveLength(1);
});

test("a Node that is not there names the setting", async () => {
  const { result } = await clientOf("/no/such/node").client.run("list", OPTIONS, CONTROLS);
  expect(result.error?.hint).toContain("composeproof.nodePath");
});

test.each(["render", "verify", "approve", "examine"] as const)("%s needs trust", async (name) => {
  const { client, started } = clientOf(process.execPath, new RunError(ExitCode.usage, "Not trusted."));
  const { result } = await client.run(name, OPTIONS, CONTROLS);
  expect([result.error?.message, started]).toEqual(["Not trusted.", []]);
});
