import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "@jest/globals";
import { type WatchedCommands, watch } from "../../../src/api/watch/watch.ts";
import type { RunContext } from "../../../src/runtime/context.ts";
import { QUIET } from "../support/fake-project.ts";
import { folderWith } from "../support/folders.ts";

test("a newer save cuts the saved file's previews short, and its own come next", async () => {
  const project = folderWith({ "settings.gradle": "", "A.kt": "", "B.kt": "" });
  const stop = new AbortController();
  const [asked, shown]: string[][] = [[], []];
  const commands = {
    list: async () => ({ previews: ["A", "B"].map((id) => ({ id, file: `${id}.kt` })) }),
    async render({ id = ["all"] }, { signal, progress }: RunContext) {
      asked.push(...id);
      if (id.includes("A")) writeFileSync(join(project, "B.kt"), "newer");
      for (let done = 0; id.includes("A"); done++) {
        progress({ label: "Rendering", count: { done, total: Number.POSITIVE_INFINITY } });
        await sleep(10, undefined, { signal });
      }
      return { previews: [], exitCode: 0 };
    },
  } as unknown as WatchedCommands;

  const watching = watch(commands, { project }, { ...QUIET, signal: stop.signal }, ({ round }) => {
    shown.push(round);
    if (shown.length === 1) writeFileSync(join(project, "A.kt"), "older");
    if (shown.length === 3) stop.abort();
  });
  await Promise.all([once(stop.signal, "abort"), expect(watching).rejects.toMatchObject({ name: "AbortError" })]);
  expect([asked, shown]).toEqual([
    ["all", "A", "B", "all"],
    ["all", "saved", "all"],
  ]);
});
