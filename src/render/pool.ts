import { availableParallelism, totalmem } from "node:os";
import type { RunContext } from "../shared/context.ts";
import { compareText, sha256 } from "../shared/text.ts";
import type { AndroidSdk } from "../wire/worker.ts";
import { Renderer, type RendererSetup } from "./renderer.ts";

const BYTES_PER_WORKER = 2 * 1024 ** 3;
/** Fewer previews than this take less time than one more JVM takes to warm up. */
const PREVIEWS_PER_WORKER = 40;
/** A JVM keeps a second core busy with compiling and collecting. */
const CORES_PER_WORKER = 2;

/** The renderers of one target. */
export class RendererPool {
  /** Does the scan, so that its JVM is already up when rendering begins. */
  readonly first: Renderer;
  private readonly all: Renderer[];

  constructor(
    private readonly setup: RendererSetup,
    private readonly context: RunContext,
  ) {
    this.first = new Renderer(setup, context);
    this.all = [this.first];
  }

  /** Hands each job to the next free renderer. The results are in the jobs' order. */
  async map<Job extends { sdk?: AndroidSdk }, Result>(
    jobs: Job[],
    workers: number | undefined,
    work: (job: Job, renderer: Renderer) => Promise<Result>,
  ): Promise<Result[]> {
    const count = Math.min(workers ?? defaultWorkerCount(jobs.length), jobs.length);
    while (this.all.length < count) this.all.push(new Renderer(this.setup, this.context));

    const results: Result[] = [];
    const errors: unknown[] = [];
    const queue = workOrder(jobs, this.setup.shuffleSeed).values();
    const drain = async (renderer: Renderer): Promise<void> => {
      for (const [index, job] of queue) {
        if (errors.length > 0) return;
        results[index] = await work(job, renderer);
      }
    };
    // Every renderer is awaited even after an error, so that none launches a JVM once the pool has stopped.
    await Promise.all(this.all.map((renderer) => drain(renderer).catch((error) => errors.push(error))));
    if (errors.length > 0) throw errors[0];
    return results;
  }

  async stop(): Promise<void> {
    await Promise.all(this.all.map((renderer) => renderer.stop()));
  }
}

/** Each job with its index. Changing the SDK restarts a JVM, so jobs with the same one go together. */
export function workOrder<Job extends { sdk?: AndroidSdk }>(jobs: Job[], shuffleSeed?: string): [number, Job][] {
  const lots = jobs.map((_, index) => (shuffleSeed === undefined ? "" : sha256(`${shuffleSeed} ${index}`)));
  const apiLevel = (job: Job): number => job.sdk?.apiLevel ?? 0;
  return [...jobs.entries()].sort(
    ([i, a], [j, b]) => apiLevel(a) - apiLevel(b) || compareText(lots[i] ?? "", lots[j] ?? ""),
  );
}

function defaultWorkerCount(previews: number): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  const limits = [availableParallelism() / CORES_PER_WORKER, memory / BYTES_PER_WORKER, previews / PREVIEWS_PER_WORKER];
  return Math.max(1, Math.floor(Math.min(...limits)));
}
