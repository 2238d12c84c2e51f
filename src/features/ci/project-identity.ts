import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { unlessUnreadable } from "../../lib/files.ts";
import { unlessEmpty } from "../../lib/lists.ts";
import { BUILD_SCRIPTS, SETTINGS_SCRIPTS } from "../../runtime/gradle/project-root.ts";
import type { ProjectIdentity } from "../../schema/results/provenance.ts";
import { gitLines } from "./git.ts";

const ROOT_PROJECT_NAME = /^\s*rootProject\.name\s*=\s*(["'])(?<name>[^"'$\n]+)\1/m;

/**
 * Identifies the project without Gradle or a remote, so that `approve` needs no build and a fork is the same project.
 */
export async function identifyProject(root: string): Promise<ProjectIdentity> {
  const scripts = SETTINGS_SCRIPTS.map((name) => unlessUnreadable(() => readFileSync(join(root, name), "utf8")));
  const name = ROOT_PROJECT_NAME.exec(scripts.join("\n"))?.groups?.name;
  // An untracked project inside some repository does not share that repository's history.
  const [tracked] = await gitLines(root, "ls-files", "--full-name", "--", ...SETTINGS_SCRIPTS, ...BUILD_SCRIPTS);
  if (tracked === undefined) return { name };

  const [isShallow] = await gitLines(root, "rev-parse", "--is-shallow-repository");
  const firstCommits = isShallow === "false" ? await gitLines(root, "rev-list", "--max-parents=0", "HEAD") : [];
  return { name, folder: posix.dirname(tracked), firstCommits: unlessEmpty(firstCommits) };
}

/** How the project of a report differs from this one, going by the traits that both have. */
export function differenceBetween(theirs: ProjectIdentity, ours: ProjectIdentity): string | undefined {
  if (theirs.name && ours.name && theirs.name !== ours.name) {
    return `it is of "${theirs.name}", and this is "${ours.name}"`;
  }
  if (theirs.folder && ours.folder && theirs.folder !== ours.folder) {
    return `it is of the folder "${theirs.folder}" in its repository, and this is "${ours.folder}"`;
  }
  const isUnrelated = ours.firstCommits && theirs.firstCommits?.every((commit) => !ours.firstCommits?.includes(commit));
  return isUnrelated ? "its git history has nothing in common with this one" : undefined;
}
