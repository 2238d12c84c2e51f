import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect } from "@jest/globals";
import { execa } from "execa";
import { servicesFor } from "../../../src/api/callers.ts";
import render from "../../../src/commands/render/render.ts";
import { Runtime } from "../../../src/runtime/runtime.ts";
import { runCommand } from "../../support/run-command.ts";
import { compiled, fakeProject, QUIET } from "../support/fake-project.ts";
import { posixTest } from "../support/folders.ts";

posixTest("a JVM is replaced after 500 previews", async () => {
  const functions = Array.from({ length: 501 }, (_, index) => compiled(`Preview${index}`));
  const { root, options } = fakeProject({ functions });
  const { exitCode } = await runCommand("render", { ...options, workers: 1 }, QUIET);
  const requests = readFileSync(join(root, "requests.txt"), "utf8").trim().split("\n");
  const starts = requests.flatMap((line, index) => ("start" in JSON.parse(line) ? [index] : []));
  // The scan, a start, a load, 500 renders, and a start again.
  expect([exitCode, starts]).toEqual([0, [1, 503]]);
});

posixTest("the debugger's JVM is not spent on a scan, and when it ends an ordinary one takes over", async () => {
  const { root, options, requests } = fakeProject({
    functions: [compiled("Dies"), compiled("Later")],
    behaviours: { Dies: "diesMidAnswer" },
  });
  const attach = join(root, "launch.txt");
  // The debugger's JVM, with a module that is already built, so that no Gradle is needed.
  const runtime = new Runtime(false);
  const { builds } = servicesFor({ kind: "gradle-task", modelFile: options.model }, runtime, QUIET);
  const services = { ...servicesFor({ kind: "debugger", attachFile: attach }, runtime, QUIET), builds };
  const running = render({ project: root, workers: 1 }, services).finally(() => runtime.close());
  while (!existsSync(attach)) await setTimeout(10);
  expect(requests()).toEqual([{ scan: expect.anything() }]);

  const [, , ...properties] = readFileSync(attach, "utf8").split("\n");
  const env = Object.fromEntries(properties.map((line) => line.split("=")));
  await execa(join(root, "jvm"), { cwd: root, env, reject: false });
  expect((await running).result.previews.map((it) => it.status)).toEqual(["failed", "rendered"]);
});
