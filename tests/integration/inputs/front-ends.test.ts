// What a Gradle task has rendered, every other way in reuses, on both platforms.
import { chmodSync, rmSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "@jest/globals";
import { isRunning } from "../../../src/lib/processes.ts";
import { gitIn } from "../../support/git.ts";
import { posixTest } from "../../unit/support/folders.ts";
import { McpSession } from "../support/mcp.ts";
import { GREEN, Picture } from "../support/picture.ts";
import { namesWith, TestProject } from "../support/project.ts";
import { processOf } from "../support/sidecar.ts";
import { binaryFiles } from "./edits.ts";

const FILTER = ["--filter", "OfFile"];
const BOTH_REUSED = { rendered: 0, reused: 2 };
const FIRST_WORKER = "build/composeproof/first-worker.json";

afterAll(() => project.cli(["sidecar", "stop"]));
const project = new TestProject("inputs", async (it) => {
  for (const [path, bytes] of Object.entries(binaryFiles())) it.write(path, bytes);
  await it.applyPlugin("ui/build.gradle.kts");
});

beforeAll(async () => {
  expect((await project.gradle(["composeproofRecord", ...FILTER])).all).toContain("2 recorded");
});
const session = new McpSession(project);

test("the command line", async () => {
  expect((await project.json(["verify", ...FILTER])).reuse).toEqual(BOTH_REUSED);
});

test("the MCP server", async () => {
  const { data } = await session.call("cp_render_batch", { mode: "verify", previews: ["OfFile"] });
  expect(data.previews.map(({ reused }) => reused)).toEqual([true, true]);
});

test.each(["desktop", "android"])("a Gradle task runs again for a file that a preview read on %s", async (platform) => {
  project.edit("composeproof.json", '"both"', `"${platform}"`);
  const verify = async () => (await project.gradle(["composeproofVerify", ...FILTER, "--build-cache"])).all;
  expect(await verify()).toContain("1 matched");
  project.edit("ui/data/color.txt", "FF00FF00", "FF0000FF");
  expect(await verify()).toMatch(/CHANGED inputs\.Outside\.OfFile[\s\S]*BUILD FAILED/);
});

for (const platform of ["desktop", "android"]) {
  posixTest(`with nothing to render on ${platform}, the JVM that was started early is ended unawaited`, async () => {
    const verify = (...flags: string[]) => project.json(["verify", ...FILTER, "--platform", platform, ...flags]);
    await verify("--no-cache");
    project.write("../slow-java", '#!/bin/sh\necho $$ > "$0.pid"\nexec sleep 600\n');
    chmodSync(project.path("../slow-java"), 0o755);
    project.remember("../slow-java.pid");
    const first = JSON.parse(project.read(FIRST_WORKER));
    first.spec.launch.javaExecutable = project.path("../slow-java");
    project.write(FIRST_WORKER, JSON.stringify(first));

    expect((await verify()).reuse).toEqual({ rendered: 0, reused: 1 });
    expect(isRunning(Number(project.read("../slow-java.pid")))).toBe(false);
  });
}

test("both sides of --base", async () => {
  for (const args of [["init"], ["add", "."], ["commit", "-m", "Add the previews"]]) gitIn(project.root, ...args);
  const verify = (...flags: string[]) => project.json(["verify", ...FILTER, "--base", "HEAD", "--profile", ...flags]);
  const [run, uncached] = [await verify(), await verify("--no-cache")];
  rmSync(project.path(".git"), { recursive: true });
  expect([namesWith(run, "matched"), run.reuse]).toEqual([["OfFile", "OfFile"], BOTH_REUSED]);
  // `reuse` counts only the working side, and the profile has the renders of both.
  expect([run.profile?.slowest.length, uncached.profile?.slowest.length]).toEqual([0, 4]);
});

test("the sidecar", async () => {
  expect((await project.cli(["sidecar", "init"])).exitCode).toBe(0);
  expect((await project.json(["verify", ...FILTER])).reuse).toEqual(BOTH_REUSED);
  expect((await project.json(["sidecar", "status"])).sidecar?.process).toBeDefined();
});

test("in the sidecar's warm JVMs, no preview sees what an earlier run left", async () => {
  const render = async () => {
    const { previews } = await project.json(["render", "--filter", "Isolated", "--no-cache"]);
    const { workerPids } = await processOf(project);
    return { colours: [...new Set(previews.map((it) => new Picture(it).center))], workerPids: workerPids.sort() };
  };
  const first = await render();
  expect([first.colours, first.workerPids.length]).toEqual([[GREEN], 2]);
  expect(await render()).toEqual(first);
});
