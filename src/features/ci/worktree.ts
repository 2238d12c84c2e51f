import { existsSync, mkdtempSync, realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { discardFolder } from "../../lib/files.ts";
import { portableRelative } from "../../lib/paths.ts";
import { git, type Revision } from "./git.ts";

const SUBMODULE_MODE = "160000";
const TREE_ENTRY = /^(?<mode>\d+) \w+ (?<object>\w+)\t(?<path>.+)$/s;

export interface Worktree {
  folder: string;
  /** Submodules left empty, since their commit is not on this machine. */
  absentSubmodules: string[];
}

/** Checks the commit out in a temporary folder, which is gone again however `use` ends. Fetches no submodule. */
export async function withWorktree<T>(revision: Revision, use: (worktree: Worktree) => Promise<T>): Promise<T> {
  const parent = realpathSync(mkdtempSync(join(tmpdir(), "composeproof-base-")));
  // Gradle names a project after its folder, and Compose names the package of its resources after the project.
  const folder = join(parent, basename(revision.repository) || "project");
  const worktree: Worktree = { folder, absentSubmodules: [] };
  const added: { repository: string; target: string }[] = [];

  const checkOut = async (repository: string, commit: string, target: string): Promise<void> => {
    added.unshift({ repository, target });
    await requireGit(repository, "worktree", "add", "--detach", target, commit);
    for (const entry of (await requireGit(target, "ls-tree", "-r", "-z", "HEAD")).split("\0")) {
      const { mode, object, path } = TREE_ENTRY.exec(entry)?.groups ?? {};
      if (mode !== SUBMODULE_MODE || !object || !path) continue;
      const [source, copy] = [join(repository, path), join(target, path)];
      if (await hasCommit(source, object)) await checkOut(source, object, copy);
      else worktree.absentSubmodules.push(portableRelative(folder, copy));
    }
  };

  try {
    await checkOut(revision.repository, revision.commit, folder);
    return await use(worktree);
  } finally {
    // `worktree prune` is avoided, since it would also forget the user's own worktrees on an unmounted drive.
    for (const { repository, target } of added) await git(repository, "worktree", "remove", "-ff", target);
    discardFolder(parent);
  }
}

async function hasCommit(repository: string, commit: string): Promise<boolean> {
  return existsSync(join(repository, ".git")) && (await git(repository, "cat-file", "-e", `${commit}^{commit}`)).ok;
}

async function requireGit(cwd: string, ...args: string[]): Promise<string> {
  const { ok, stdout, stderr } = await git(cwd, ...args);
  if (ok) return stdout;
  const hint = "Check that the repository can be written to and that the temporary folder has room.";
  throw new RunError(ExitCode.environment, `git could not check out the base:\n  ${stderr}`, hint);
}
