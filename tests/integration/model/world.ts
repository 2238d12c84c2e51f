import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@jest/globals";
import { choose, EDITS } from "./edits.ts";
import type { Folder } from "./folder.ts";
import { keyOf, type Preview, type Tree } from "./model.ts";
import type { Change, Move } from "./steps.ts";

export interface Commit {
  hash: string;
  tree: Tree;
}

/** A project that was copied, and the goldens that it had then. */
interface Original {
  folder: Folder;
  goldens: Record<string, string>;
}

/** The project that is being worked on, and the model of it. Every change is made to both. */
export class World {
  tree: Tree;
  private readonly commits: Commit[];
  private readonly originals: Original[] = [];
  private hasSidecar = false;
  private lastNumber: number;

  /**
   * @param goldenFiles The file that record chose for each `keyOf`. The model does not predict file names.
   * @param scratch A folder for copies and reports.
   */
  constructor(
    public folder: Folder,
    start: Commit,
    readonly goldenFiles: Map<string, string>,
    private readonly scratch: string,
  ) {
    this.tree = structuredClone(start.tree);
    this.commits = [start];
    this.lastNumber = this.tree.previews.length;
  }

  async change({ kind, pick }: Move<Change>): Promise<void> {
    switch (kind) {
      case "deleteGolden":
        return this.deleteGolden(pick);
      case "commit":
        return this.commit();
      case "checkout":
        return this.checkout(pick);
      case "copyProject":
        return this.moveToCopy();
      case "switchSidecar":
        return this.switchSidecar();
      default:
        EDITS[kind](this.tree, pick, ++this.lastNumber);
        this.folder.writeSources(this.tree);
    }
  }

  async commit(): Promise<void> {
    this.commits.push({ hash: await this.folder.commit(), tree: structuredClone(this.tree) });
  }

  newScratchPath(name: string): string {
    return join(this.scratch, `${name} ${++this.lastNumber}`);
  }

  fileOf(golden: Preview): string {
    return this.goldenFiles.get(keyOf(golden)) ?? `the golden of ${keyOf(golden)}`;
  }

  /** No golden is lost, wrong or extra, here or in a project that this one was copied from. */
  expectGoldens(): void {
    for (const { folder, goldens } of this.originals) {
      expect({ original: folder.goldenColors() }).toEqual({ original: goldens });
    }
    const goldens = Object.fromEntries(this.tree.goldens.map((golden) => [this.fileOf(golden), golden.color]));
    expect({ goldens: this.folder.goldenColors() }).toEqual({ goldens });
  }

  async removeSidecars(): Promise<void> {
    for (const { folder } of [...this.originals, this]) await folder.run("sidecar", "remove", "--all");
  }

  private deleteGolden(pick: number): void {
    if (this.tree.goldens.length === 0) return;
    const doomed = choose(this.tree.goldens, pick);
    rmSync(this.folder.path(this.fileOf(doomed)));
    this.tree.goldens = this.tree.goldens.filter((golden) => golden !== doomed);
  }

  /** Commits the work, then goes back to an earlier commit: on a branch, or with a detached head. */
  private async checkout(pick: number): Promise<void> {
    const { hash, tree } = choose(this.commits, pick);
    await this.commit();
    await this.folder.git("checkout", ...(pick % 2 === 0 ? ["-B", `branch-${pick}`] : ["--detach"]), hash);
    this.tree = structuredClone(tree);
  }

  /** The original's sidecar goes on running until the next copy, so that a long run does not fill the memory. */
  private async moveToCopy(): Promise<void> {
    await this.originals.at(-1)?.folder.run("sidecar", "stop");
    this.originals.push({ folder: this.folder, goldens: this.folder.goldenColors() });
    this.folder = this.folder.copyTo(this.newScratchPath("copy"));
  }

  private async switchSidecar(): Promise<void> {
    expect(await this.folder.run("sidecar", this.hasSidecar ? "remove" : "init")).toMatchObject({ exitCode: 0 });
    this.hasSidecar = !this.hasSidecar;
  }
}
