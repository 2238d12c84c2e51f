import type { Folder, Run } from "./folder.ts";
import type { Tree } from "./model.ts";

/** Verifies the same sources and goldens in another folder, with no sidecar, no cache and nothing compiled. */
export class FreshRunner {
  private readonly earlier = new Map<string, Run>();

  constructor(private readonly folder: Folder) {}

  async verify(tree: Tree, goldensFrom: Folder): Promise<Run> {
    const state = JSON.stringify([tree.previews, tree.dropped, goldensFrom.goldenColors()]);
    const run = this.earlier.get(state) ?? (await this.verifyAnew(tree, goldensFrom));
    this.earlier.set(state, run);
    return run;
  }

  private verifyAnew(tree: Tree, goldensFrom: Folder): Promise<Run> {
    // What a build prints must not matter, so this one prints nothing.
    this.folder.writeSources({ ...tree, chatty: undefined });
    this.folder.takeGoldensOf(goldensFrom);
    this.folder.removeBuildOutput();
    return this.folder.run("verify", "--no-cache");
  }
}
