import type { RunContext } from "../context.ts";
import { environmentOf } from "../environment.ts";
import { ResponseCache } from "./cache.ts";
import type { WorkerPool } from "./pool.ts";
import type { Prestart } from "./prestart.ts";
import type { RendererSetup } from "./setup.ts";
import { TargetRenderers } from "./target-renderers.ts";

export type TargetSetup = Omit<RendererSetup, "env" | "attachFile">;

export interface CacheUse {
  file: string;
  /** False to render everything again. The new responses are still cached. */
  readsEnabled: boolean;
}

/** Where a command gets the JVMs that scan and render a target. */
export interface WorkerSource {
  open(setup: TargetSetup, cache: CacheUse): TargetRenderers;
  release(renderers: TargetRenderers): Promise<void>;
}

export function pooledWorkers(pool: WorkerPool, context: RunContext, prestart?: Prestart): WorkerSource {
  return {
    open(given, { file, readsEnabled }) {
      const setup = { ...given, env: environmentOf(context) };
      return new TargetRenderers(setup, pool, new ResponseCache(file, setup, readsEnabled), context);
    },
    release(renderers) {
      if (renderers.hasRendered) prestart?.remember(renderers.setup);
      return renderers.release();
    },
  };
}

/** Renders in a JVM that is being debugged. The cache is bypassed, and there is no timeout because of breakpoints. */
export function borrowedWorker(pool: WorkerPool, context: RunContext, attachFile: string): WorkerSource {
  return {
    open(given, { file }) {
      const previewTimeoutSeconds = Number.POSITIVE_INFINITY;
      const setup = { ...given, env: environmentOf(context), attachFile, previewTimeoutSeconds };
      return new TargetRenderers(setup, pool, new ResponseCache(file, setup, false), context);
    },
    release: (renderers) => renderers.release(),
  };
}
