import { existsSync } from "node:fs";
import { join } from "node:path";
import { ASSETS_DIR, buildId } from "../../lib/assets.ts";
import { readJsonOrNothing, writeAtomically } from "../../lib/files.ts";
import { hideOutputFromGit, projectOutputDir } from "../../lib/output-folders.ts";
import type { RunContext } from "../context.ts";
import { environmentOf } from "../environment.ts";
import type { WorkerPool } from "./pool.ts";
import type { RendererSetup, WorkerSpec } from "./setup.ts";
import { workerSpec } from "./setup.ts";

interface FirstWorker {
  engine: string;
  spec: WorkerSpec;
}

/**
 * Starts, while Gradle runs, the JVM that the previous run needed first. It is only a guess: if the build changes a
 * file that the JVM holds, its key no longer matches and it is not used. One instance serves one command.
 */
export class Prestart {
  private readonly rememberedRoots = new Set<string>();

  constructor(
    private readonly pool: WorkerPool,
    private readonly context: RunContext,
  ) {}

  async start(root: string): Promise<void> {
    const first = readJsonOrNothing<FirstWorker>(fileOf(root));
    if (first?.engine !== engineKey(root) || !existsSync(first.spec.launch.workingDir)) return;
    await this.pool.prepare(first.spec, environmentOf(this.context));
  }

  /** Saves the setup for the next run to start early. Only the first call for each project counts. */
  remember(setup: RendererSetup): void {
    const { root } = setup;
    if (this.rememberedRoots.has(root)) return;
    this.rememberedRoots.add(root);
    const first: FirstWorker = { engine: engineKey(root), spec: workerSpec(setup) };
    if (JSON.stringify(readJsonOrNothing(fileOf(root))) === JSON.stringify(first)) return;
    hideOutputFromGit(root);
    writeAtomically(fileOf(root), JSON.stringify(first));
  }
}

/** The key includes the root, since a copy of the project also has a copy of the file. */
function engineKey(root: string): string {
  return `${buildId()} ${ASSETS_DIR} ${root}`;
}

function fileOf(root: string): string {
  return join(projectOutputDir(root), "first-worker.json");
}
