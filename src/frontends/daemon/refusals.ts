// The reasons for which a process refuses a request. It checks for itself, since a client may be of any version.
import { isAbsolute } from "node:path";
import { findProjectRoot } from "../../api/index.ts";
import { messageOf } from "../../lib/errors.ts";
import { folderIdentity } from "../../lib/folder-identity.ts";
import { pathOptionsOf } from "../../runtime/daemon/path-options.ts";
import type { DaemonRequest } from "../../runtime/daemon/protocol.ts";

/** Every process checks this, since its own working folder must never decide what a path means. */
export function refusalOfPaths(request: DaemonRequest): string | undefined {
  if (request.method !== "run") return undefined;
  if (projectOption(request.options) === undefined) return "The command does not name its project.";
  const relative = pathOptionsOf(request.options).find(([, path]) => !isAbsolute(path));
  return relative && `--${relative[0]} is not an absolute path.`;
}

/**
 * A sidecar also refuses requests about other projects.
 * @param project The `folderIdentity` of the root that the sidecar was started for.
 */
export function refusalOfSidecar(request: DaemonRequest, project: string): string | undefined {
  try {
    return refusalOfPaths(request) ?? (isAbout(request, project) ? undefined : "This is another project's sidecar.");
  } catch (error) {
    return messageOf(error);
  }
}

function isAbout(request: DaemonRequest, project: string): boolean {
  if (request.method === "run") return folderIdentity(findProjectRoot(projectOption(request.options))) === project;
  // A client of version 0.1.0 names no project, and must still be able to replace this process with its own.
  return request.project === undefined || request.project === project;
}

function projectOption(options: { project?: string }): string | undefined {
  return options.project;
}
