import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { asset, buildId, buildIdOnDisk } from "../../lib/assets.ts";
import { isRunning } from "../../lib/processes.ts";
import { askSidecar, type Registration, readRegistration } from "./registration.ts";
import { sidecarDir } from "./sidecar-folder.ts";

const STOP_MILLIS = 10_000;
const POLL_MILLIS = 20;

/** The process that is registered for the project, unless it is of another build. It may have died. */
export function currentProcess(root: string): Registration | undefined {
  const found = readRegistration(root);
  return found?.buildId === buildId() ? found : undefined;
}

/** Starts the project's process, in the place of one that has died or is of another build. */
export async function launchProcess(root: string): Promise<Registration | undefined> {
  // An upgrade has replaced our own files. What we would start is of the new build, and not for us to use or to stop.
  if (buildIdOnDisk() !== buildId()) return undefined;
  if (!currentProcess(root)) await stopProcess(root);
  const logFile = sidecarDir(root, "process.log");
  // In a copy that was made with hard links, this file is still the original's too.
  rmSync(logFile, { force: true });
  const log = openSync(logFile, "w");
  const child = spawn(process.execPath, [asset("daemon.mjs"), root], {
    cwd: root,
    detached: true,
    windowsHide: true,
    stdio: ["ignore", "pipe", log],
  });
  closeSync(log);
  // It prints a line once it is registered, and just ends if another was first.
  await Promise.race([once(child.stdout ?? child, "data"), once(child, "exit")]);
  child.stdout?.destroy();
  child.unref();
  return currentProcess(root);
}

/** False when none was running. */
export async function stopProcess(root: string): Promise<boolean> {
  const found = readRegistration(root);
  if (!found || !(await askSidecar(found, "stop"))) return false;
  // It gives up its registration last, once its JVMs have ended.
  const isThere = (): boolean => readRegistration(root)?.token === found.token && isRunning(found.pid);
  for (let waited = 0; waited < STOP_MILLIS && isThere(); waited += POLL_MILLIS) await sleep(POLL_MILLIS);
  return true;
}
