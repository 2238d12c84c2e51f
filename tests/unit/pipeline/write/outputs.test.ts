import { expect, test } from "@jest/globals";
import { loadLastRun } from "../../../../src/pipeline/write/last-run.ts";
import { asLastRun, moduleOutputs, PROJECT_OUTPUTS } from "../../../../src/pipeline/write/outputs.ts";
import { finish } from "../../../../src/schema/results/outcome.ts";
import type { PreviewResult } from "../../../../src/schema/results/preview.ts";
import type { ModuleModel } from "../../../../src/schema/wire/model.ts";
import { runCommand } from "../../../support/run-command.ts";
import { runOf, sampleProject } from "../../features/report/support.ts";
import { QUIET } from "../../support/fake-project.ts";

function setUp() {
  const project = sampleProject();
  const options = { project: project.root };
  const outputsOf = (path?: string) => (path ? moduleOutputs({ path } as ModuleModel) : PROJECT_OUTPUTS);
  const run = (module: string | undefined, ...previews: PreviewResult[]) =>
    asLastRun(outputsOf(module), options, async () => finish(runOf(...previews)));
  const fail = (module: string) => asLastRun(outputsOf(module), options, () => Promise.reject(new Error("No JVM")));
  const last = () => loadLastRun(project.root)?.previews.map(({ id, status }) => `${id} ${status}`);
  return { ...project, fail, run, last };
}

test("Gradle's modules are joined and approved together, and a command-line run replaces them all", async () => {
  const { root, changed, matched, run, last } = setUp();
  await run(undefined, matched("Before"));
  await run(":menu", changed("Menu", { module: ":menu" }));
  await run(":app", changed("Stale"));
  await run(":app", changed("Card"));
  expect(last()).toEqual(["shop.Card changed", "shop.Menu changed"]);
  await runCommand("approve", { project: root }, QUIET);
  expect(last()).toEqual(["shop.Card recorded", "shop.Menu recorded"]);
  await run(undefined, matched("After"));
  expect(last()).toEqual(["shop.After matched"]);
});

test("a module whose run failed shows as an error beside the others", async () => {
  const { root, matched, fail, run, last } = setUp();
  await run(":app", matched("Card"));
  await run(":menu", matched("Menu", { module: ":menu" }));
  await expect(fail(":menu")).rejects.toThrow("No JVM");
  expect(last()).toEqual(["shop.Card matched"]);
  expect(loadLastRun(root)?.error?.message).toContain(":menu");
});
