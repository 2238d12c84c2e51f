import { setImmediate } from "node:timers/promises";
import { sha256 } from "../../lib/hash.ts";
import { compareText } from "../../lib/text.ts";
import type { AndroidSdk } from "../../schema/wire/worker.ts";
import { CachedDiscovery } from "../cache/cached-discovery.ts";
import { CachedRenders } from "../cache/cached-renders.ts";
import type { TargetCache } from "../cache/target-cache.ts";
import type { RunContext } from "../context.ts";
import { workerBudget } from "./machine.ts";
import type { WorkerPool } from "./pool.ts";
import { Renderer } from "./renderer.ts";
import type { RendererSetup } from "./setup.ts";

/** Below this many previews, starting one more JVM takes longer than rendering them. */
const PREVIEWS_PER_WORKER = 40;
/** The one that is being drawn, and the next, which waits in the JVM. */
const JOBS_PER_RENDERER = 2;

/** The renderers of one target, and the cache in front of them. */
export class TargetRenderers {
  /** The renderer that does the class scan, so that its JVM is already up when rendering begins. */
  readonly first: Renderer;
  readonly discovery: CachedDiscovery;
  readonly images: CachedRenders;
  /** Whether it was given any job. */
  hasRendered = false;
  private readonly all: Renderer[];

  constructor(
    readonly setup: RendererSetup,
    private readonly pool: WorkerPool,
    readonly cache: TargetCache,
    private readonly context: RunContext,
  ) {
    this.first = this.newRenderer();
    this.all = [this.first];
    this.discovery = new CachedDiscovery(cache, this.first);
    this.images = new CachedRenders(cache);
  }

  /** How many renderers its jobs have been spread over so far. */
  get count(): number {
    return this.all.length;
  }

  /** Hands each job to the next free renderer, and gives the results as they come. */
  async *run<Job extends { sdk?: AndroidSdk }, Result>(
    jobs: Job[],
    workers: number | undefined,
    work: (job: Job, renderer: Renderer) => Promise<Result>,
  ): AsyncGenerator<Result> {
    this.hasRendered ||= jobs.length > 0;
    const count = Math.min(workers ?? this.defaultCount(jobs.length), jobs.length);
    while (this.all.length < count) this.all.push(this.newRenderer());

    const waiting = workOrder(jobs, this.setup.shuffleSeed).map(([, job]) => job);
    const running = new Map<Job, Promise<{ job: Job; renderer: Renderer; result: Result }>>();
    const startNext = (renderer: Renderer): void => {
      const job = waiting.shift();
      if (!job) return;
      const done = work(job, renderer).then((result) => ({ job, renderer, result }));
      // A failure is thrown by the race below. It must not count as unhandled while the caller is busy.
      done.catch(() => {});
      running.set(job, done);
    };

    try {
      for (let round = 0; round < JOBS_PER_RENDERER; round++) this.all.forEach(startNext);
      while (running.size > 0) {
        const { job, renderer, result } = await Promise.race(running.values());
        running.delete(job);
        startNext(renderer);
        // Lets the next request go out first, so that the JVM does not wait for what the caller does with this result.
        await setImmediate();
        yield result;
      }
    } finally {
      // Waits for running jobs, which could otherwise launch a JVM after all renderers were released.
      await Promise.allSettled(running.values());
    }
  }

  /** Stops the JVMs and bypasses the cache, so that later requests run in other JVMs. */
  async stop(): Promise<void> {
    this.cache.mode = "check-stable";
    await Promise.all(this.all.map((renderer) => renderer.stop()));
  }

  async release(): Promise<void> {
    await Promise.all(this.all.map((renderer) => renderer.release()));
    await this.images.close();
    await this.cache.close();
  }

  private newRenderer(): Renderer {
    return new Renderer(this.setup, this.pool, this.context);
  }

  /** Other modules may be rendering in this process at the same time. */
  private defaultCount(previews: number): number {
    const free = workerBudget() - Math.max(0, this.pool.busyCount - 1);
    return Math.max(1, Math.min(free, Math.floor(previews / PREVIEWS_PER_WORKER)));
  }
}

/** Orders the jobs, each with its original index. Changing the SDK restarts a JVM, so jobs are grouped by SDK. */
export function workOrder<Job extends { sdk?: AndroidSdk }>(jobs: Job[], shuffleSeed?: string): [number, Job][] {
  const shuffleKeys = jobs.map((_, index) => (shuffleSeed === undefined ? "" : sha256(`${shuffleSeed} ${index}`)));
  const apiLevel = (job: Job): number => job.sdk?.apiLevel ?? 0;
  const shuffleKey = (index: number): string => shuffleKeys[index] ?? "";
  return [...jobs.entries()].sort(([indexA, a], [indexB, b]) => {
    return apiLevel(a) - apiLevel(b) || compareText(shuffleKey(indexA), shuffleKey(indexB));
  });
}
