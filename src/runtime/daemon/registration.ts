// The file by which clients find a project's sidecar process. It is also a lock: only one process can create it.
import { linkSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { systemCodeOf } from "../../lib/errors.ts";
import { discardFolder, readJsonOrNothing, unlessUnreadable } from "../../lib/files.ts";
import { folderIdentity } from "../../lib/folder-identity.ts";
import { isRunning } from "../../lib/processes.ts";
import type { ProcessStatus } from "../../schema/results/sidecar.ts";
import { sendControlRequest } from "./client.ts";
import { engineLocationNames } from "./engine-location.ts";
import type { Address } from "./protocol.ts";
import { sidecarDir } from "./sidecar-folder.ts";

export const FOLDER_PREFIX = "composeproof-process-";

export interface Registration extends Address {
  pid: number;
  buildId: string;
  /** The `folderIdentity` of the root. It shows when the file was copied or moved here from another project. */
  project: string;
}

/** Ignores another project's registration, and one with another user's socket, which must not get our environment. */
export function readRegistration(root: string): Registration | undefined {
  const found = readJsonOrNothing<Partial<Registration>>(fileOf(root));
  const { socket, token, pid, buildId } = found ?? {};
  if (typeof socket !== "string" || typeof token !== "string" || !pid || !buildId) return undefined;
  const project = folderIdentity(root);
  const isOfProject = found?.project === undefined ? engineLocationNames(root) : found.project === project;
  const isOurs = process.platform === "win32" || unlessUnreadable(() => statSync(socket).uid) === process.getuid?.();
  return isOfProject && isOurs ? { socket, token, pid, buildId, project } : undefined;
}

/** Undefined when the process does not answer. */
export function askSidecar(sidecar: Registration, method: "status" | "stop"): Promise<ProcessStatus | undefined> {
  return sendControlRequest(sidecar, { method, project: sidecar.project });
}

/** Gives false when another process is registered and still answers. */
export async function register(root: string, own: Registration): Promise<boolean> {
  const draft = `${fileOf(root)}.${own.pid}`;
  writeFileSync(draft, JSON.stringify(own), { mode: 0o600 });
  try {
    while (!tryLink(draft, fileOf(root))) {
      const other = readRegistration(root);
      if (other && (await askSidecar(other, "status"))) return false;
      if (readRegistration(root)?.token === other?.token) removeStale(root, other);
    }
    return true;
  } finally {
    rmSync(draft, { force: true });
  }
}

export function unregister(root: string, own: Registration): void {
  if (readRegistration(root)?.token === own.token) rmSync(fileOf(root), { force: true });
}

function removeStale(root: string, stale: Registration | undefined): void {
  rmSync(fileOf(root), { force: true });
  if (!stale || isRunning(stale.pid)) return;
  // A process that crashed has left its temporary files beside its socket.
  const folder = dirname(stale.socket);
  if (basename(folder).startsWith(FOLDER_PREFIX)) discardFolder(folder);
}

/** Unlike a rename, a link fails when the name is taken; unlike a write, it never shows half a file. */
function tryLink(from: string, to: string): boolean {
  try {
    linkSync(from, to);
    return true;
  } catch (error) {
    if (systemCodeOf(error) === "EEXIST") return false;
    throw error;
  }
}

function fileOf(root: string): string {
  return sidecarDir(root, "process.json");
}
