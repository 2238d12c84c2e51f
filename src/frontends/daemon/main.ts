// The background process. With a project's root as its argument it is that project's sidecar process. With none it
// is a host: it prints its address, serves whoever started it, and ends when its stdin closes. With `--one-build`
// it is a host for the tasks of one Gradle build, and prepares for no later run.

import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import packageJson from "../../../package.json" with { type: "json" };
import type { CommandName, RunContext } from "../../api/index.ts";
import { openProject } from "../../api/index.ts";
import { buildId } from "../../lib/assets.ts";
import { discardFolder } from "../../lib/files.ts";
import { folderIdentity } from "../../lib/folder-identity.ts";
import { writeEngineLocation } from "../../runtime/daemon/engine-location.ts";
import type { DaemonRequest, RunParams } from "../../runtime/daemon/protocol.ts";
import { FOLDER_PREFIX, readRegistration, register, unregister } from "../../runtime/daemon/registration.ts";
import { hasSidecar } from "../../runtime/daemon/sidecar-folder.ts";
import type { ProcessStatus } from "../../schema/results/sidecar.ts";
import { refusalOfPaths, refusalOfSidecar } from "./refusals.ts";
import { listen } from "./server.ts";

const IDLE_MILLIS = 1000 * (Number(process.env.COMPOSEPROOF_IDLE_SECONDS) || 30 * 60);
const CHECK_MILLIS = 1000;

const [argument] = process.argv.slice(2);
const root = argument === undefined || argument === "--one-build" ? undefined : argument;
const project = root === undefined ? "" : folderIdentity(root);
const folder = mkdtempSync(join(tmpdir(), FOLDER_PREFIX));
// Temporary files go in our folder, so that the next process can clean up after a crash. A host leaves TMPDIR alone,
// since a sidecar that it starts would inherit it.
if (root !== undefined) process.env.TMPDIR = folder;

const engine = await openProject(undefined, {
  isOneBuild: argument === "--one-build",
  // Only the editor's host forwards commands to the sidecar. The other processes were chosen by their clients.
  usesSidecar: argument === undefined,
});
const server = await listen(folder, { run, refusal, status, stop: () => void end() });
const registration = { ...server.address, pid: process.pid, buildId: buildId(), project };
let isEnding = false;

function refusal(request: DaemonRequest): string | undefined {
  return root === undefined ? refusalOfPaths(request) : refusalOfSidecar(request, project);
}

/** The API checks the command's name and options. */
function run({ command, options, caller }: RunParams, context: RunContext): Promise<unknown> {
  return engine.run(command as CommandName, options, { ...context, caller });
}

async function status(): Promise<ProcessStatus> {
  const uptimeSeconds = Math.round(process.uptime());
  return { pid: process.pid, version: packageJson.version, uptimeSeconds, ...(await engine.status()) };
}

async function end(): Promise<void> {
  if (isEnding) return;
  isEnding = true;
  await Promise.all([server.cancelCommands(), engine.close()]);
  if (root !== undefined) unregister(root, registration);
  discardFolder(folder);
  process.exit(0);
}

async function becomeSidecar(root: string): Promise<void> {
  if (!(await register(root, registration))) return end();
  writeEngineLocation(root);
  console.log("ready");
  setInterval(() => {
    const isWanted = hasSidecar(root) && readRegistration(root)?.token === registration.token;
    if (server.idleMillis() > (isWanted ? IDLE_MILLIS : 0)) void end();
  }, CHECK_MILLIS);
}

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) process.on(signal, end);
if (root === undefined) {
  console.log(JSON.stringify(server.address));
  process.stdin.on("close", end).resume();
} else {
  await becomeSidecar(root);
}
