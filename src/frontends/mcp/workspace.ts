// Where a tool may read and write.
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Server } from "@modelcontextprotocol/sdk/server/index.js";
import { findProjectRoot } from "../../api/index.ts";
import { staysInside } from "../../lib/containment.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { unlessUnreadable } from "../../lib/files.ts";

const ROOTS_TIMEOUT_MILLIS = 5000;
const PROJECT_HINT = "Pass project_path: the folder that holds settings.gradle or settings.gradle.kts.";

/** The folder that the server was started for, and the roots that the client offers. */
export class Workspace {
  constructor(
    private readonly folder: string,
    private readonly client: Pick<Server, "getClientCapabilities" | "listRoots">,
  ) {}

  /** The root of the Gradle project that `project_path` means. */
  async projectAt(written: string | undefined): Promise<string> {
    if (written === undefined) {
      const root = projectOf(this.folder) ?? (await this.clientRoots()).map(projectOf).find(Boolean);
      if (root) return root;
      throw new RunError(ExitCode.usage, `There is no Gradle project in or above ${this.folder}.`, PROJECT_HINT);
    }

    const path = resolve(this.folder, written);
    const holdsIt = (folder: string | undefined): boolean => folder !== undefined && holds(folder, path);
    const isAllowed = [this.folder, projectOf(this.folder)].some(holdsIt) || (await this.clientRoots()).some(holdsIt);
    if (!isAllowed) {
      const message = `project_path ${written} is outside ${this.folder}, which this server was started for.`;
      throw new RunError(ExitCode.usage, message, "Leave it out, or start another server for that project.");
    }
    const root = projectOf(path);
    if (root) return root;
    throw new RunError(ExitCode.usage, `project_path ${written} is not a folder of a Gradle project.`, PROJECT_HINT);
  }

  /** Asked for each time, since they can change. */
  private async clientRoots(): Promise<string[]> {
    if (!this.client.getClientCapabilities()?.roots) return [];
    const answer = await this.client.listRoots(undefined, { timeout: ROOTS_TIMEOUT_MILLIS }).catch(() => undefined);
    return (answer?.roots ?? []).flatMap(({ uri }) => localPath(uri) ?? []);
  }
}

/** Returns undefined for a root on another host, so that the other roots stay usable. */
function localPath(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

/** The absolute form of a path argument, which need not exist. Throws if it leads outside, even by way of a link. */
export function pathInProject(root: string, argument: string, written: string): string {
  const path = resolve(root, written);
  if (holds(root, path)) return path;
  throw new RunError(ExitCode.usage, `${argument} ${written} is outside the project.`, `Give a path inside ${root}.`);
}

function holds(folder: string, path: string): boolean {
  return unlessUnreadable(() => staysInside(folder, path)) ?? false;
}

function projectOf(folder: string): string | undefined {
  if (!unlessUnreadable(() => statSync(folder))) return undefined;
  try {
    return findProjectRoot(folder);
  } catch (error) {
    if (error instanceof RunError) return undefined;
    throw error;
  }
}
