// What a Gradle task has rendered, every other way in reuses.
import { chmodSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "@jest/globals";
import { isRunning } from "../../src/lib/processes.ts";
import { posixTest } from "../unit/support/folders.ts";
import { McpSession } from "./support/mcp.ts";
import { TestProject } from "./support/project.ts";

const ALL_REUSED = { rendered: 0, reused: 4 };
const FIRST_WORKER = "build/composeproof/first-worker.json";

afterAll(() => project.cli(["sidecar", "stop"]));
const project = new TestProject("coffee", (it) => it.applyPlugin("build.gradle.kts"));

beforeAll(async () => {
  expect((await project.gradle(["composeproofVerify"])).all).toContain("4 matched");
});
const session = new McpSession(project);

test("the command line", async () => {
  expect((await project.json(["verify"])).reuse).toEqual(ALL_REUSED);
});

test("the MCP server", async () => {
  const { data } = await session.call("cp_render_batch", { mode: "verify" });
  expect(data.previews.map(({ reused }) => reused)).toEqual([true, true, true, true]);
});

posixTest("with nothing to render, a JVM that was started early is not waited for, and is ended", async () => {
  await project.json(["verify", "--no-cache"]);
  project.write("../slow-java", '#!/bin/sh\necho $$ > "$0.pid"\nexec sleep 600\n');
  chmodSync(project.path("../slow-java"), 0o755);
  const first = JSON.parse(project.read(FIRST_WORKER));
  first.spec.launch.javaExecutable = project.path("../slow-java");
  project.write(FIRST_WORKER, JSON.stringify(first));

  expect((await project.json(["verify"])).reuse).toEqual(ALL_REUSED);
  expect(isRunning(Number(project.read("../slow-java.pid")))).toBe(false);
});

test("the sidecar", async () => {
  expect((await project.cli(["sidecar", "init"])).exitCode).toBe(0);
  expect((await project.json(["verify"])).reuse).toEqual(ALL_REUSED);
  expect((await project.json(["sidecar", "status"])).sidecar?.process).toBeDefined();
});
