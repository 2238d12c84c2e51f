// Why a process does not answer a question. It checks for itself, since a client may be of any version.
import { isAbsolute } from "node:path";
import { messageOf } from "../../lib/errors.ts";
import { folderIdentity } from "../../lib/folder-identity.ts";
import { pathOptionsOf, type Question } from "../../runtime/daemon/protocol.ts";
import { findProjectRoot } from "../../runtime/gradle/project-root.ts";

/** For a host, which serves any project. Its own working folder must never decide what a path means. */
export function refusalOfPaths(question: Question): string | undefined {
  if (question.kind !== "run") return undefined;
  if (question.options.project === undefined) return "The command does not name its project.";
  const relative = pathOptionsOf(question.options).find(([, path]) => !isAbsolute(path));
  return relative && `--${relative[0]} is not an absolute path.`;
}

/** @param own The `folderIdentity` of the root that the sidecar was started for. */
export function refusalOfSidecar(question: Question, own: string): string | undefined {
  try {
    return refusalOfPaths(question) ?? (isAbout(question, own) ? undefined : "This is another project's sidecar.");
  } catch (error) {
    return messageOf(error);
  }
}

function isAbout(question: Question, project: string): boolean {
  if (question.kind === "run") return folderIdentity(findProjectRoot(question.options.project)) === project;
  // An older client does not say, and must still be able to replace this process with its own.
  return question.project === undefined || question.project === project;
}
