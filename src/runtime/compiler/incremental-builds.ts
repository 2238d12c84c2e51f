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

const MAX_CACHED_BUILDS = 3;

interface CachedBuild {
  /** The cache key: every part of the request except its modules. */
  key: string;
  env: NodeJS.ProcessEnv;
  modules: string[];
  build: LiveBuild;
}

/** Keeps what Gradle last built, and applies later edits with the resident compiler. It serves one caller at a time. */
export class IncrementalBuilds {
  /** How often Gradle has run, which `sidecar status` shows. */
  gradleRuns = 0;
  private cached: CachedBuild[] = [];
  /** The latest removal of class copies. Removals finish in order, so `close` only waits for this one. */
  private removal?: Promise<void>;
  private readonly folders = new Map<string, BuildFolders>();

  constructor(
    private readonly compiler: ResidentCompiler,
    private readonly warmUp: CompilerWarmUp,
  ) {}

  /** Returns the up-to-date modules without running Gradle, or undefined if Gradle must build them. */
  async withoutGradle(request: BuildRequest, context: RunContext): Promise<ModuleModel[] | undefined> {
    const env = environmentOf(context);
    const serving = this.cached.filter((candidate) => canServe(candidate, request));
    const cached = serving.findLast((candidate) => differingVariables(candidate.env, env).length === 0);
    if (!cached) {
      const names = differingVariables(serving.at(-1)?.env ?? env, env);
      if (names.length > 0) context.log(`Gradle builds this, since the environment differs in ${names.join(", ")}.`);
      return undefined;
    }
    context.readsFrom?.(cached.build.folders);
    this.warmUp.pause();
    try {
      const reason = await cached.build.compileEdits(this.compiler, context);
      if (reason === undefined) return cached.build.modules.filter(({ path }) => isAskedFor(path, request.modules));
      context.log(`Gradle builds this, since ${reason}.`);
      this.drop([cached]);
      return undefined;
    } catch (error) {
      // Only a syntax error is known to leave the classes as they were.
      if (!(error instanceof RunError)) this.drop([cached]);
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
      // A failed build gives no model, and the broken file may be in a folder that is not watched yet.
      const broken = (error instanceof RunError && error.problems) || [];
      context.readsFrom?.({ ...known, others: [...known.others, ...broken.map(({ file }) => resolve(root, file))] });
      throw error;
    });

    // If these folders differ from the snapshot's, the next call sees changes and runs Gradle once more.
    const folders = buildFoldersOf(root, built);
    this.folders.set(root, folders);
    context.readsFrom?.(folders);
    const key = cacheKey(request);
    const hasSameKeyAndEnv = (cached: CachedBuild): boolean =>
      cached.key === key && differingVariables(cached.env, env).length === 0;
    const outdated = this.cached.filter((cached) => hasSameKeyAndEnv(cached) && covers(modules, cached.modules));
    this.drop([...outdated, ...this.cached.slice(0, 1 - MAX_CACHED_BUILDS)]);
    const build = new LiveBuild(folders, built, snapshot);
    this.cached.push({ key, env, modules, build });
    this.warmUp.offer(build);
    return built;
  }

  async close(): Promise<void> {
    this.drop(this.cached);
    await this.removal;
  }

  private drop(dropped: CachedBuild[]): void {
    this.cached = this.cached.filter((cached) => !dropped.includes(cached));
    for (const { build } of dropped) this.removal = build.drop(this.compiler);
  }
}

function canServe(cached: CachedBuild, request: BuildRequest): boolean {
  if (cached.key !== cacheKey(request)) return false;
  if (request.modules.length === 0) return cached.modules.length === 0;
  return request.modules.every((path) => cached.build.built.some((module) => module.path === path));
}

function covers(modules: string[], others: string[]): boolean {
  return modules.length === 0 || (others.length > 0 && others.every((path) => modules.includes(path)));
}

function isAskedFor(path: string, modules: string[]): boolean {
  return modules.length === 0 || modules.includes(path);
}

function cacheKey({ root, platform, variant }: BuildRequest): string {
  return JSON.stringify([root, platform, variant]);
}
