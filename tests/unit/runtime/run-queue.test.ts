import { setImmediate as tick } from "node:timers/promises";
import { expect, test } from "@jest/globals";
import type { Access } from "../../../src/runtime/run-queue.ts";
import { RunQueue } from "../../../src/runtime/run-queue.ts";
import { workerBudget } from "../../../src/runtime/workers/machine.ts";

const NEVER = new AbortController().signal;

async function mostAtOnce(access: Access): Promise<number> {
  const queue = new RunQueue();
  let running = 0;
  const work = async () => {
    const seen = ++running;
    await tick();
    running--;
    return seen;
  };
  return Math.max(...(await Promise.all(Array.from({ length: 200 }, () => queue.run(access, NEVER, work)))));
}

test("commands run one at a time, and Gradle's modules as many as the machine has room for", async () => {
  expect([await mostAtOnce("exclusive"), await mostAtOnce("shared")]).toEqual([1, workerBudget()]);
});

test("a command that fails, or is cancelled while it waits, holds up no other", async () => {
  const queue = new RunQueue();
  const cancel = new AbortController();
  const runs = [
    queue.run("exclusive", NEVER, () => tick().then(() => Promise.reject("failed"))),
    queue.run("exclusive", cancel.signal, async () => "ran"),
    queue.run("exclusive", NEVER, async () => "ran"),
  ];
  cancel.abort("cancelled");
  expect(await Promise.all(runs.map((run) => run.catch((reason) => reason)))).toEqual(["failed", "cancelled", "ran"]);
  expect(queue.isIdle).toBe(true);
});
