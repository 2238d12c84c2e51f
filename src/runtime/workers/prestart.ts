import { existsSync } from "node:fs";
import { join } from "node:path";
import { ASSETS_DIR, buildId } from "../../lib/assets.ts";
import { readJsonOrNothing, writeAtomically } from "../../lib/files.ts";
import type { Project } from "../../pipeline/model/project.ts";
import { projectOutputDir } from "../../pipeline/store/locations.ts";
import { hideOutputFromGit } from "../../pipeline/write/git-ignore.ts";
import type { RunContext } from "../context.ts";
import { environmentOf } from "../environment.ts";
import type { Held, Holdings } from "../holdings.ts";
import type { WorkerSpec } from "./setup.ts";
import { WorkerShelf } from "./shelf.ts";

interface Stored {
  engine: string;
  spec: WorkerSpec;
}

/**
 * Starts, while Gradle runs, the JVM that the previous run needed first. It is only a guess: if the build changes a
 * file that the JVM holds, its key no longer matches and it is not used.
 */
export class HeadStart implements Held {
  private readonly remembered = new WeakSet<Project>();

  constructor(private readonly holdings: Holdings) {}

  remember(project: Project, spec: WorkerSpec): void {
    if (this.remembered.has(project) || project.options.model !== undefined) return;
    this.remembered.add(project);
    const stored: Stored = { engine: engineKey(project), spec };
    const file = fileOf(project);
    if (JSON.stringify(readJsonOrNothing(file)) === JSON.stringify(stored)) return;
    hideOutputFromGit(project.root);
    writeAtomically(file, JSON.stringify(stored));
  }

  async begin(project: Project, context: RunContext): Promise<void> {
    const stored = readJsonOrNothing<Stored>(fileOf(project));
    if (stored?.engine !== engineKey(project) || project.options.attach !== undefined) return;
    const { spec } = stored;
    if (existsSync(spec.launch.workingDir)) await this.holdings.of(WorkerShelf).prepare(spec, environmentOf(context));
  }

  async close(): Promise<void> {}
}

/** With the root, since the file comes along when a project is copied. */
function engineKey({ root }: Project): string {
  return `${buildId()} ${ASSETS_DIR} ${root}`;
}

function fileOf({ root }: Project): string {
  return join(projectOutputDir(root), "first-worker.json");
}
