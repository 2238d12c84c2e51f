import { resolve } from "node:path";
import { RunError } from "../../lib/errors.ts";
import type { ModuleModel } from "../../schema/wire/model.ts";
import type { BuildFolders, RunContext } from "../context.ts";
import { differingVariables, environmentOf } from "../environment.ts";
import { type BuildRequest, buildModules } from "../gradle/gradle-build.ts";
import { buildFoldersOf } from "./build-folders.ts";
import { LiveBuild } from "./live-build.ts";
import type { ResidentCompiler } from "./resident.ts";
import { takeSnapshot } from "./snapshot.ts";
import type { CompilerWarmUp } from "./warm-up.ts";

const KEPT_BUILDS = 3;

interface Kept {
  /** All of the request but its modules. */
  key: string;
  env: NodeJS.ProcessEnv;
  modules: string[];
  build: LiveBuild;
}

/** Keeps what Gradle last built, and applies later edits with the resident compiler. It serves one caller at a time. */
export class IncrementalBuilds {
  /** For `sidecar status`. */
  gradleRuns = 0;
  private kept: Kept[] = [];
  /** The last one begun. They end in order. */
  private removal?: Promise<void>;
  private readonly folders = new Map<string, BuildFolders>();

  constructor(
    private readonly compiler: ResidentCompiler,
    private readonly warmUp: CompilerWarmUp,
  ) {}

  /** The modules as they are now, with no Gradle. Undefined when only Gradle can tell. */
  async withoutGradle(request: BuildRequest, context: RunContext): Promise<ModuleModel[] | undefined> {
    const env = environmentOf(context);
    const serving = this.kept.filter((candidate) => serves(candidate, request));
    const kept = serving.findLast((candidate) => differingVariables(candidate.env, env).length === 0);
    if (!kept) {
      const names = differingVariables(serving.at(-1)?.env ?? env, env);
      if (names.length > 0) context.log(`Gradle builds this, since the environment differs in ${names.join(", ")}.`);
      return undefined;
    }
    context.readsFrom?.(kept.build.folders);
    this.warmUp.pause();
    try {
      const reason = await kept.build.catchUp(this.compiler, context);
      if (reason === undefined) return kept.build.modules.filter(({ path }) => isAskedFor(path, request.modules));
      context.log(`Gradle builds this, since ${reason}.`);
      this.drop([kept]);
      return undefined;
    } catch (error) {
      // Only a syntax error is known to leave the classes as they were.
      if (!(error instanceof RunError)) this.drop([kept]);
      throw error;
    }
  }

  async withGradle(request: BuildRequest, context: RunContext): Promise<ModuleModel[]> {
    const { root, modules } = request;
    this.warmUp.pause();
    const env = environmentOf(context);
    const known = this.folders.get(root) ?? buildFoldersOf(root);
    const snapshot = takeSnapshot(known, env);
    this.gradleRuns++;
    const built = await buildModules({ ...request, withCompiler: true }, context).catch((error: unknown) => {
      // A build that fails gives no model, and the file to mend may be in a folder that is not known yet.
      const broken = (error instanceof RunError && error.problems) || [];
      context.readsFrom?.({ ...known, others: [...known.others, ...broken.map(({ file }) => resolve(root, file))] });
      throw error;
    });

    // If these are not the folders of the snapshot, the difference costs one more build.
    const folders = buildFoldersOf(root, built);
    this.folders.set(root, folders);
    context.readsFrom?.(folders);
    const key = keyOf(request);
    const isAlike = (kept: Kept): boolean => kept.key === key && differingVariables(kept.env, env).length === 0;
    const outdated = this.kept.filter((kept) => isAlike(kept) && covers(modules, kept.modules));
    this.drop([...outdated, ...this.kept.slice(0, 1 - KEPT_BUILDS)]);
    const build = new LiveBuild(folders, built, snapshot);
    this.kept.push({ key, env, modules, build });
    this.warmUp.offer(build);
    return built;
  }

  async close(): Promise<void> {
    this.drop(this.kept);
    await this.removal;
  }

  private drop(dropped: Kept[]): void {
    this.kept = this.kept.filter((kept) => !dropped.includes(kept));
    for (const { build } of dropped) this.removal = build.drop(this.compiler);
  }
}

function serves(kept: Kept, request: BuildRequest): boolean {
  if (kept.key !== keyOf(request)) return false;
  if (request.modules.length === 0) return kept.modules.length === 0;
  return request.modules.every((path) => kept.build.built.some((module) => module.path === path));
}

function covers(modules: string[], others: string[]): boolean {
  return modules.length === 0 || (others.length > 0 && others.every((path) => modules.includes(path)));
}

function isAskedFor(path: string, modules: string[]): boolean {
  return modules.length === 0 || modules.includes(path);
}

function keyOf({ root, platform, variant }: BuildRequest): string {
  return JSON.stringify([root, platform, variant]);
}
