import { setImmediate as tick } from "node:timers/promises";
import { expect, test } from "@jest/globals";
import { workerBudget } from "../../../src/runtime/workers/machine.ts";

const NEVER = new AbortController().signal;

async function mostAtOnce(isAlone: boolean): Promise<number> {
  const turns = new Turns();
  let running = 0;
  const work = async () => {
    const seen = ++running;
    await tick();
    running--;
    return seen;
  };
  return Math.max(...(await Promise.all(Array.from({ length: 200 }, () => turns.take(isAlone, NEVER, work)))));
}

test("commands run one at a time, and Gradle's modules as many as the machine has room for", async () => {
  expect([await mostAtOnce(true), await mostAtOnce(false)]).toEqual([1, workerBudget()]);
});

test("a command that fails, or is cancelled while it waits, holds up no other", async () => {
  const turns = new Turns();
  const cancel = new AbortController();
  const runs = [
    turns.take(true, NEVER, () => tick().then(() => Promise.reject("failed"))),
    turns.take(true, cancel.signal, async () => "ran"),
    turns.take(true, NEVER, async () => "ran"),
  ];
  cancel.abort("cancelled");
  expect(await Promise.all(runs.map((run) => run.catch((reason) => reason)))).toEqual(["failed", "cancelled", "ran"]);
  expect(turns.isIdle).toBe(true);
});
