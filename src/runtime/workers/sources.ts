import { appendFileSync, mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { type CacheUse, TargetCache } from "../cache/target-cache.ts";
import type { RunContext } from "../context.ts";
import { environmentOf } from "../environment.ts";
import type { WorkerPool } from "./pool.ts";
import type { Prestart } from "./prestart.ts";
import type { RendererSetup } from "./setup.ts";
import { TargetRenderers } from "./target-renderers.ts";

export type TargetSetup = Omit<RendererSetup, "env" | "attachFile">;

/** Where a command gets the JVMs that scan and render a target. */
export interface WorkerSource {
  open(setup: TargetSetup, cache: CacheUse): TargetRenderers;
  release(renderers: TargetRenderers): Promise<void>;
  /** Says that the command will render no more, so that JVMs which nothing else needs can end while it finishes. */
  windDown(): void;
}

export function pooledWorkers(pool: WorkerPool, context: RunContext, prestart?: Prestart): WorkerSource {
  return {
    open(given, cache) {
      const setup = { ...given, env: environmentOf(context) };
      return new TargetRenderers(setup, pool, new TargetCache(setup, cache, context), context);
    },
    release(renderers) {
      if (renderers.hasRendered) prestart?.remember(renderers.setup);
      return renderers.release();
    },
    windDown: () => pool.windDown(),
  };
}

/** Renders in a JVM that is being debugged. The cache is bypassed, and there is no timeout because of breakpoints. */
export function borrowedWorker(pool: WorkerPool, context: RunContext, attachFile: string): WorkerSource {
  return {
    open(given, cache) {
      const previewTimeoutSeconds = Number.POSITIVE_INFINITY;
      const setup = { ...given, env: environmentOf(context), attachFile, previewTimeoutSeconds };
      return new TargetRenderers(setup, pool, new TargetCache(setup, { ...cache, mode: "debugger" }, context), context);
    },
    release: (renderers) => renderers.release(),
    windDown() {},
  };
}

/** Lists in `file` what the previews read outside the build, so that Gradle knows when it cannot skip its task. */
export function listingOutsideInputs(source: WorkerSource, file: string): WorkerSource {
  return {
    open: source.open,
    // The build's other tasks use the same JVMs.
    windDown() {},
    release(renderers) {
      const lines = [...renderers.cache.outsideInputs].map((input) => `${input}\n`);
      if (lines.length > 0) {
        mkdirSync(dirname(file), { recursive: true });
        appendFileSync(file, lines.join(""));
      }
      return source.release(renderers);
    },
  };
}
