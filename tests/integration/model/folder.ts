import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { execa } from "execa";
import { AUTHOR } from "../../support/git.ts";
import { runCli } from "../support/cli-under-test.ts";
import { Picture } from "../support/picture.ts";
import { MODULES, type Tree } from "./model.ts";
import { sourcesOf, TEMPLATE } from "./sources.ts";

export interface Run {
  exitCode: number | undefined;
  previews: { id: string; module: string; status: string; goldenFile?: string; sha256?: string }[];
  orphans?: string[];
  error?: { message: string };
}

const SNAPSHOTS = MODULES.map((module) => `${module}/src/test/snapshots`);
/** A sidecar that a failed test leaves behind ends by itself. */
const SHORT_IDLE = { COMPOSEPROOF_IDLE_SECONDS: "120" };
const OWN_GIT_SETTINGS = { GIT_CONFIG_GLOBAL: "/dev/null", GIT_CONFIG_NOSYSTEM: "1" };

/** A project on disk. */
export class Folder {
  private constructor(readonly root: string) {}

  static create(root: string): Folder {
    cpSync(TEMPLATE, root, { recursive: true });
    return new Folder(root);
  }

  /** As `cp -a` does: with the build's output, the repository and the sidecar's files. */
  copyTo(root: string): Folder {
    cpSync(this.root, root, { recursive: true, preserveTimestamps: true });
    return new Folder(root);
  }

  path(relative: string): string {
    return join(this.root, relative);
  }

  /** Like an editor, it touches only the files that differ. */
  writeSources(tree: Tree): void {
    for (const [relative, text] of sourcesOf(tree)) {
      const path = this.path(relative);
      if (existsSync(path) && readFileSync(path, "utf8") === text) continue;
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
    }
  }

  /** Each golden's colour, by its path from the root. */
  goldenColors(): Record<string, string> {
    const folders = SNAPSHOTS.filter((folder) => existsSync(this.path(folder)));
    const files = folders.flatMap((folder) =>
      readdirSync(this.path(folder), { recursive: true, encoding: "utf8" }).map((path) => join(folder, path)),
    );
    const goldens = files.filter((path) => path.endsWith(".png"));
    return Object.fromEntries(goldens.map((path) => [path, new Picture(this.path(path)).center.slice(0, 6)]));
  }

  takeGoldensOf(other: Folder): void {
    for (const folder of SNAPSHOTS) {
      rmSync(this.path(folder), { recursive: true, force: true });
      if (existsSync(other.path(folder))) cpSync(other.path(folder), this.path(folder), { recursive: true });
    }
  }

  removeBuildOutput(): void {
    for (const parent of [".", ...MODULES]) rmSync(this.path(`${parent}/build`), { recursive: true, force: true });
  }

  async run(...args: string[]): Promise<Run> {
    const { stdout, exitCode } = await runCli(this.root, [...args, "--json"], SHORT_IDLE);
    return { ...JSON.parse(stdout), exitCode };
  }

  async git(...args: string[]): Promise<string> {
    return (await execa("git", [...AUTHOR, ...args], { cwd: this.root, env: OWN_GIT_SETTINGS })).stdout;
  }

  /** Returns the commit's hash. */
  async commit(): Promise<string> {
    await this.git("add", "--all");
    await this.git("commit", "--allow-empty", "--message=Work");
    return this.git("rev-parse", "HEAD");
  }
}
