import { devNull } from "node:os";
import { execa } from "execa";
import { ExitCode, RunError } from "../../lib/errors.ts";

/** Git sets these for its hooks. Passed on, they would aim a checkout at the user's own index and files. */
const WITHOUT_HOOK_VARIABLES = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };

export interface GitAnswer {
  ok: boolean;
  stdout: string;
  stderr: string;
}

export interface Revision {
  /** The top folder of the working copy. */
  repository: string;
  /** The project's folder, relative to `repository`. */
  prefix: string;
  commit: string;
}

/** Runs none of the user's hooks. */
export async function git(cwd: string, ...args: string[]): Promise<GitAnswer> {
  const { failed, code, stdout, stderr } = await startGit(cwd, args);
  if (code === "ENOENT") {
    throw new RunError(ExitCode.environment, "--base needs git, which is not on PATH.", "Install git.");
  }
  return { ok: !failed, stdout, stderr };
}

/** Runs git for optional information. It returns no lines if git fails or is not installed. */
export async function gitLines(cwd: string, ...args: string[]): Promise<string[]> {
  const { failed, stdout } = await startGit(cwd, ["-c", "core.quotePath=false", ...args]);
  return failed ? [] : stdout.split("\n").filter(Boolean);
}

async function startGit(
  cwd: string,
  args: string[],
): Promise<{ failed: boolean; code?: string; stdout: string; stderr: string }> {
  const options = { cwd, env: WITHOUT_HOOK_VARIABLES, stdin: "ignore", reject: false } as const;
  return execa("git", ["-c", `core.hooksPath=${devNull}`, ...args], options);
}

export async function resolveRevision(root: string, ref: string): Promise<Revision> {
  const place = await git(root, "rev-parse", "--show-toplevel", "--show-prefix");
  if (!place.ok) {
    const message = `--base needs a git repository, and git finds none at ${root}:\n  ${place.stderr}`;
    throw new RunError(ExitCode.environment, message, "Run this in a clone, or leave out --base to use goldens.");
  }
  const [repository = root, prefix = ""] = place.stdout.split("\n");
  const commit = await git(root, "rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`);
  if (commit.ok) return { repository, prefix, commit: commit.stdout };

  if ((await git(root, "rev-parse", "--is-shallow-repository")).stdout === "true") {
    const hint = "Fetch it, or clone in full: fetch-depth: 0 for actions/checkout, GIT_DEPTH: 0 on GitLab.";
    throw new RunError(ExitCode.environment, `This clone is shallow and does not have ${ref}.`, hint);
  }
  const hint = "Name a branch, tag or commit. A remote's branch needs git fetch and its prefix, as in origin/main.";
  throw new RunError(ExitCode.usage, `This repository has no commit ${ref}.`, hint);
}
