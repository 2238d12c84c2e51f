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
  // After an upgrade has replaced our files, we would start a process of the new build, which we cannot use.
  if (buildIdOnDisk() !== buildId()) return undefined;
  if (!currentProcess(root)) await stopProcess(root);
  const logFile = sidecarDir(root, "process.log");
  // Removed and not overwritten, because a copy made with hard links shares this file with the original project.
  rmSync(logFile, { force: true });
  const log = openSync(logFile, "w");
  const child = spawn(process.execPath, [asset("daemon.mjs"), root], {
    cwd: root,
    detached: true,
    windowsHide: true,
    stdio: ["ignore", "pipe", log],
  });
  closeSync(log);
  // The process prints a line once it is registered. It exits if another process registered first.
  await Promise.race([once(child.stdout ?? child, "data"), once(child, "exit")]);
  child.stdout?.destroy();
  child.unref();
  return currentProcess(root);
}

/** Stops the project's process and waits for it to end. Gives false when none was running. */
export async function stopProcess(root: string): Promise<boolean> {
  const found = readRegistration(root);
  if (!found || !(await askSidecar(found, "stop"))) return false;
  // The process removes its registration last, once its JVMs have ended.
  const isRegistered = (): boolean => readRegistration(root)?.token === found.token && isRunning(found.pid);
  for (let waited = 0; waited < STOP_MILLIS && isRegistered(); waited += POLL_MILLIS) await sleep(POLL_MILLIS);
  return true;
}
