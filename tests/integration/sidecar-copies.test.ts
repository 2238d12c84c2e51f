// A copied or moved project and the original's sidecar. Gradle is a script that says where it ran, so no JVM starts.
import { readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "@jest/globals";
import { execa } from "execa";
import { messageOf } from "../../src/lib/errors.ts";
import { folderIdentity } from "../../src/lib/folder-identity.ts";
import { Requests } from "../../src/runtime/daemon/protocol.ts";
import { connectTo } from "../support/daemon-client.ts";
import { TestProject } from "./support/project.ts";
import { processOf, registrationOf, untilEnded } from "./support/sidecar.ts";

const REGISTRATION = ".composeproof/process.json";
const others: string[] = [];

afterEach(async () => {
  for (const folder of [project.root, ...others.splice(0)]) await run(folder, "sidecar", "remove");
});
const project = new TestProject("coffee", (it) => {
  writeFileSync(it.path("gradlew"), '#!/bin/sh\necho "Built $(pwd -P)."\nexit 1\n', { mode: 0o755 });
});
beforeEach(async () => {
  await project.cli(["sidecar", "init"]);
  await project.cli(["render"]);
});

function run(folder: string, ...args: string[]) {
  return project.json(args, { cwd: folder });
}

/** Its path starts with the root's, so `project` takes it as it is. */
async function copy(name: string, flags = "-R"): Promise<string> {
  const folder = `${project.root} ${name}`;
  await execa("cp", [flags, project.root, folder]);
  others.push(folder);
  return folder;
}

async function folderBuiltFrom(cwd: string): Promise<string | undefined> {
  const { stderr } = await project.cli(["record", "--verbose"], { cwd });
  return /^Built (.*)\.$/m.exec(stderr)?.[1];
}

test.each(["-R", "-Rl"])("a copy made with cp %s gets a process of its own", async (flags) => {
  const { pid } = await processOf(project);
  const folder = await copy(flags, flags);
  expect((await run(folder, "sidecar", "status")).sidecar?.process).toBeUndefined();
  expect((await run(folder, "sidecar", "stop")).sidecar?.stopped).toBe(false);

  expect(await folderBuiltFrom(folder)).toBe(folder);
  expect(statSync(project.path(".composeproof/process.log")).nlink).toBe(1);
  expect((await run(folder, "sidecar", "remove")).sidecar?.stopped).toBe(true);
  expect((await processOf(project)).pid).toBe(pid);
});

test("the process of a moved project ends, and does not serve a new project at the old path", async () => {
  const { pid } = await processOf(project);
  const [successor, moved] = [await copy("successor"), `${project.root} moved`];
  renameSync(project.root, moved);
  renameSync(successor, project.root);
  others.splice(0, 1, moved);

  expect([await folderBuiltFrom(moved), await folderBuiltFrom(project.root)]).toEqual([moved, project.root]);
  expect((await processOf(project)).pid).not.toBe(pid);
  await untilEnded([pid]);
});

test("the process itself refuses another project, and a path that its own folder would decide", async () => {
  const folder = await copy("asking");
  const sidecar = registrationOf(project);
  const connection = await connectTo(sidecar);
  const refusalOf = (options: object) =>
    connection.sendRequest(Requests.run, { command: "record", options, env: {} }).catch(messageOf);

  expect(await refusalOf({ project: folder })).toBe("This is another project's sidecar.");
  expect(await refusalOf({})).toBe("The command does not name its project.");
  expect(await refusalOf({ project: "." })).toBe("--project is not an absolute path.");
  expect(await refusalOf({ project: project.root, output: "a.png" })).toBe("--output is not an absolute path.");
  const stopping = connection.sendRequest(Requests.stop, { project: folderIdentity(folder) });
  await expect(stopping).rejects.toThrow("This is another project's sidecar.");
  connection.dispose();
  expect((await processOf(project)).pid).toBe(sidecar.pid);
});

test("a registration of an older version, which names no project, counts only in the original", async () => {
  const { pid, socket, token } = registrationOf(project);
  writeFileSync(project.path(REGISTRATION), JSON.stringify({ pid, socket, token, buildId: "older" }));
  writeFileSync(project.path(".composeproof/engine.txt"), `node\ncli.mjs\nrender\n--project=${project.root}\n`);
  const folder = await copy("older");

  expect((await run(folder, "sidecar", "stop")).sidecar).not.toHaveProperty("process");
  expect(await folderBuiltFrom(folder)).toBe(folder);
  expect((await processOf(project)).pid).toBe(pid);
  expect((await run(project.root, "sidecar", "stop")).sidecar?.stopped).toBe(true);
});

test("the command that Renderer.kt runs renders the copy that it is in", async () => {
  const folder = await copy("debugged");
  const cwd = join(folder, ".composeproof");
  const [node = "", ...args] = readFileSync(join(cwd, "engine.txt"), "utf8").trimEnd().split("\n");
  const { stderr } = await execa(node, [...args, "--verbose"], { cwd, reject: false });
  expect(stderr).toContain(`Built ${folder}.`);
});
