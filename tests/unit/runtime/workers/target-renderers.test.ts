import { setImmediate as tick } from "node:timers/promises";
import { expect, test } from "@jest/globals";
import type { Batch } from "../../../../src/pipeline/batches.ts";
import { forEachShot } from "../../../../src/pipeline/render/render.ts";
import type { TargetCache } from "../../../../src/runtime/cache/target-cache.ts";
import { WorkerPool } from "../../../../src/runtime/workers/pool.ts";
import type { Renderer } from "../../../../src/runtime/workers/renderer.ts";
import type { RendererSetup } from "../../../../src/runtime/workers/setup.ts";
import { TargetRenderers } from "../../../../src/runtime/workers/target-renderers.ts";
import { compiled, QUIET } from "../../support/fake-project.ts";
import { plan } from "../../support/previews.ts";

/** No job here asks its renderer anything, so no JVM starts. */
function newRenderers(): TargetRenderers {
  return new TargetRenderers({} as RendererSetup, new WorkerPool(false, QUIET), {} as TargetCache, QUIET);
}

/** A run whose jobs end when the test says so. */
function runOf(ids: string[], workers: number) {
  const started = new Map<string, { renderer: Renderer; finish(): void; fail(): void }>();
  const work = ({ id }: { id: string }, renderer: Renderer) =>
    new Promise<string>((resolve, reject) => {
      started.set(id, { renderer, finish: () => resolve(id), fail: () => reject(new Error(`${id} failed.`)) });
    });
  const jobs = ids.map((id) => ({ id }));
  return { started, results: newRenderers().run(jobs, workers, work) };
}

async function isPending(promise: Promise<unknown>): Promise<boolean> {
  const settled = Promise.allSettled([promise]).then(() => false);
  return Promise.race([settled, tick(true)]);
}

test("each renderer has two jobs at a time, and the one that ends a job takes the next", async () => {
  const { started, results } = runOf(["a", "b", "c", "d", "e"], 2);
  const first = results.next();
  const sharersOf = (id: string) =>
    [...started].filter(([, { renderer }]) => renderer === started.get(id)?.renderer).map(([other]) => other);
  expect([sharersOf("a"), sharersOf("b")]).toEqual([
    ["a", "c"],
    ["b", "d"],
  ]);

  started.get("b")?.finish();
  expect((await first).value).toBe("b");
  expect(sharersOf("b")).toEqual(["b", "d", "e"]);

  for (const id of ["d", "e", "a", "c"]) {
    started.get(id)?.finish();
    expect((await results.next()).value).toBe(id);
  }
  expect((await results.next()).done).toBe(true);
});

test("a failure is thrown only when the running jobs have ended, and starts no other", async () => {
  const { started, results } = runOf(["a", "b", "c"], 1);
  const next = results.next();
  started.get("a")?.fail();
  expect(await isPending(next)).toBe(true);

  started.get("b")?.finish();
  await expect(next).rejects.toThrow("a failed.");
  expect([...started.keys()]).toEqual(["a", "b"]);
});

test("a job that fails while the caller is busy is thrown when it asks again", async () => {
  const { started, results } = runOf(["a", "b"], 2);
  const first = results.next();
  started.get("a")?.finish();
  await first;
  started.get("b")?.fail();
  await tick();
  await expect(results.next()).rejects.toThrow("b failed.");
});

test("a caller that leaves early waits for the running jobs, and starts no other", async () => {
  const { started, results } = runOf(["a", "b", "c", "d"], 1);
  const first = results.next();
  started.get("a")?.finish();
  await first;

  const left = results.return(undefined);
  started.get("b")?.fail();
  expect(await isPending(left)).toBe(true);
  started.get("c")?.finish();
  expect((await left).done).toBe(true);
  expect([...started.keys()]).toEqual(["a", "b", "c"]);
});

test("results that come out of order keep the positions of their shots", async () => {
  const selected = plan(...["A", "B", "C"].map((name, line) => ({ ...compiled(name), line })));
  const batch = { module: { path: ":app" }, settings: { workers: 3 }, selected, renderers: newRenderers() } as Batch;
  const results = forEachShot(batch, "Rendering", QUIET, async ({ info }, position) => {
    for (let left = selected.length - position; left > 0; left--) await tick();
    return `${position} ${info.function}`;
  });
  const seen: string[] = [];
  for await (const result of results) seen.push(result);
  expect(seen).toEqual(["2 C", "1 B", "0 A"]);
});
