// A git repository of our own in a temporary folder, so that the job's checkout is neither needed nor touched.
import { mkdtempSync, realpathSync } from "node:fs";
import { devNull, tmpdir } from "node:os";
import { join } from "node:path";
import { execa } from "execa";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { discardFolder } from "../../lib/files.ts";
import type { Remote } from "./forge.ts";

const TIMEOUT_MILLIS = 10 * 60_000;
const AUTHOR = { name: "ComposeProof", email: "composeproof@noreply.invalid" };

export class ScratchRepository {
  private readonly env: NodeJS.ProcessEnv;

  private constructor(
    readonly folder: string,
    remote: Remote,
    env: NodeJS.ProcessEnv,
  ) {
    // In variables, since any process can read a command line. The header goes to that server alone.
    const settings = Object.entries({
      [`http.${new URL(remote.url).origin}/.extraHeader`]: `Authorization: ${remote.authorization}`,
      "core.hooksPath": devNull,
      "core.symlinks": "false",
      "core.autocrlf": "false",
      "commit.gpgSign": "false",
      "gc.auto": "0",
      "user.name": AUTHOR.name,
      "user.email": AUTHOR.email,
    });
    const first = Number(env.GIT_CONFIG_COUNT ?? 0);
    this.env = {
      ...env,
      GIT_DIR: undefined,
      GIT_WORK_TREE: undefined,
      GIT_INDEX_FILE: undefined,
      GIT_TERMINAL_PROMPT: "0",
    };
    this.env.GIT_CONFIG_COUNT = `${first + settings.length}`;
    for (const [index, [key, value]] of settings.entries()) {
      this.env[`GIT_CONFIG_KEY_${first + index}`] = key;
      this.env[`GIT_CONFIG_VALUE_${first + index}`] = value;
    }
  }

  static async use<T>(
    remote: Remote,
    env: NodeJS.ProcessEnv,
    work: (repository: ScratchRepository) => Promise<T>,
  ): Promise<T> {
    const repository = new ScratchRepository(realpathSync(mkdtempSync(join(tmpdir(), "composeproof-"))), remote, env);
    try {
      await repository.git(["init", "--quiet"]);
      await repository.git(["remote", "add", "origin", "--", remote.url]);
      return await work(repository);
    } finally {
      discardFolder(repository.folder);
    }
  }

  async git(args: string[], input = ""): Promise<string> {
    const options = { cwd: this.folder, env: this.env, extendEnv: false, input, timeout: TIMEOUT_MILLIS };
    const { failed, stdout, stderr, shortMessage } = await execa("git", args, { ...options, reject: false });
    if (failed) throw new RunError(ExitCode.environment, `git ${args[0]} failed: ${stderr.trim() || shortMessage}`);
    return stdout;
  }

  /** The commit that a branch of the remote is at. Undefined if there is no such branch. */
  async tipOf(branch: string): Promise<string | undefined> {
    const lines = (await this.git(["ls-remote", "origin", refOf(branch)])).split("\n");
    return lines.map((line) => line.split("\t")).find(([, ref]) => ref === refOf(branch))?.[0];
  }

  /** Fetches only the branch's last commit, and its files only as they are read. Returns that commit. */
  async fetch(branch: string): Promise<string> {
    await this.git(["fetch", "--quiet", "--no-tags", "--depth=1", "--filter=blob:none", "origin", refOf(branch)]);
    return this.git(["rev-parse", "FETCH_HEAD"]);
  }

  /** Fails unless the branch is still at `expected`. */
  async push(commit: string, branch: string, expected = ""): Promise<void> {
    const ref = refOf(branch);
    await this.git(["push", "--quiet", `--force-with-lease=${ref}:${expected}`, "origin", `${commit}:${ref}`]);
  }
}

function refOf(branch: string): string {
  return `refs/heads/${branch}`;
}
