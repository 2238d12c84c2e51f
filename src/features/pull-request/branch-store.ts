// Keeps the images on a branch that has a single commit, with a folder for each open pull request. What is replaced or
// dropped is then reachable from nowhere, so it costs no clone anything.
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { ExitCode, RunError } from "../../lib/errors.ts";
import type { Forge } from "./forge.ts";
import { type ImageStore, pathOf, type Slot } from "./image-store.ts";
import { ScratchRepository } from "./scratch-repository.ts";

const MAX_ATTEMPTS = 6;
const MAX_PAUSE_MILLIS = 1000;
/** Proves that a branch is ours to overwrite. */
const MARKER_FILE = "composeproof-images.txt";
const MARKER_TEXT = "ComposeProof keeps the images of open pull requests on this branch, and rewrites it often.\n";

export class BranchStore implements ImageStore {
  readonly listing = "README.md";

  constructor(
    private readonly forge: Forge,
    private readonly branch: string,
    private readonly env: NodeJS.ProcessEnv,
  ) {}

  imageUrl(path: string): string {
    return this.forge.imageUrl(this.branch, path);
  }

  pageUrl(path: string): string {
    return this.forge.pageUrl(this.branch, path);
  }

  put(slot: Slot, folder: string): Promise<void> {
    return ScratchRepository.use(this.forge.remote, this.env, async (repository) => {
      cpSync(folder, join(repository.folder, pathOf(slot)), { recursive: true });
      writeFileSync(join(repository.folder, MARKER_FILE), MARKER_TEXT);
      for (let attempt = 1; ; attempt++) {
        const tip = (await repository.tipOf(this.branch)) && (await repository.fetch(this.branch));
        const commit = await this.commitOn(repository, tip, slot);
        try {
          return await repository.push(commit, this.branch, tip);
        } catch (error) {
          const wasOvertaken = (await repository.tipOf(this.branch)) !== tip;
          if (!wasOvertaken || attempt === MAX_ATTEMPTS) throw error;
          await sleep(Math.random() * attempt * MAX_PAUSE_MILLIS);
        }
      }
    });
  }

  get(slot: Slot, folder: string): Promise<void> {
    return ScratchRepository.use(this.forge.remote, this.env, async (repository) => {
      const tip = await repository.fetch(this.branch);
      await repository.git(["read-tree", "--reset", "-u", `${tip}:${pathOf(slot)}`]);
      cpSync(repository.folder, folder, {
        recursive: true,
        filter: (path) => path !== join(repository.folder, ".git"),
      });
    });
  }

  private async commitOn(repository: ScratchRepository, tip: string | undefined, slot: Slot): Promise<string> {
    const kept = tip === undefined ? [] : await this.entriesToKeep(repository, tip, slot);
    await repository.git(["read-tree", "--empty"]);
    await repository.git(["add", "--force", "."]);
    await repository.git(["update-index", "-z", "--index-info"], kept.map((entry) => `${entry}\0`).join(""));
    const tree = await repository.git(["write-tree", "--missing-ok"]);
    // GitLab would start a pipeline for each push.
    return repository.git(["commit-tree", "-m", "Images of open pull requests [skip ci]", tree]);
  }

  /** Lines of `git ls-tree`. */
  private async entriesToKeep(repository: ScratchRepository, tip: string, slot: Slot): Promise<string[]> {
    const entries = (await repository.git(["ls-tree", "-r", "-z", tip])).split("\0").filter(Boolean);
    const pathIn = (entry: string): string => entry.slice(entry.indexOf("\t") + 1);
    if (!entries.some((entry) => pathIn(entry) === MARKER_FILE)) {
      throw new RunError(
        ExitCode.usage,
        `The branch ${this.branch} is not one of ComposeProof's.`,
        "Name a new one with --images-branch.",
      );
    }
    // Asked after the fetch, so that every pull request which has a folder there is old enough to be listed.
    const open = new Set((await this.forge.openNumbers()).map(String));
    return entries.filter((entry) => {
      const path = pathIn(entry);
      return open.has(path.split("/")[0] ?? "") && !path.startsWith(`${pathOf(slot)}/`);
    });
  }
}
