import type { ProcessStatus } from "../schema/results/sidecar.ts";
import { IncrementalBuilds } from "./compiler/incremental-builds.ts";
import { ResidentCompiler } from "./compiler/resident.ts";
import { CompilerWarmUp } from "./compiler/warm-up.ts";
import type { RunContext } from "./context.ts";
import type { Access } from "./run-queue.ts";
import { RunQueue } from "./run-queue.ts";
import { WorkerPool } from "./workers/pool.ts";

export type RuntimeStatus = Pick<ProcessStatus, "busy" | "workerPids" | "compilerPid" | "gradleRuns">;

/** What an open project starts and may keep warm: worker JVMs, Gradle's last model and the resident compiler. */
export class Runtime {
  readonly workers: WorkerPool;
  /** Absent in a short-lived runtime, which builds only once. */
  readonly incremental?: IncrementalBuilds;
  private readonly queue = new RunQueue();
  private readonly compiler = new ResidentCompiler();
  private readonly warmUp: CompilerWarmUp;
  private readonly closing = new AbortController();

  /** @param isLasting Whether the runtime serves more than one build, as in the daemon or in watch mode. */
  constructor(isLasting: boolean) {
    const background: RunContext = { signal: this.closing.signal, progress() {}, log() {} };
    this.workers = new WorkerPool(isLasting, background);
    this.warmUp = new CompilerWarmUp(this.compiler, background);
    this.incremental = isLasting ? new IncrementalBuilds(this.compiler, this.warmUp) : undefined;
  }

  /** Runs `work` when its turn has come. The compiler warms up while no command is running. */
  async enqueue<T>(access: Access, signal: AbortSignal, work: () => Promise<T>): Promise<T> {
    try {
      return await this.queue.run(access, signal, work);
    } finally {
      if (this.incremental && this.queue.isIdle && !this.closing.signal.aborted) this.warmUp.resume();
    }
  }

  get status(): RuntimeStatus {
    const { workers } = this.workers;
    return {
      busy: !this.queue.isIdle || this.warmUp.isBusy || workers.some((worker) => worker.isStarting),
      workerPids: workers.flatMap(({ jvm }) => (jvm.isHealthy && jvm.pid) || []),
      compilerPid: this.compiler.pid,
      gradleRuns: this.incremental?.gradleRuns ?? 0,
    };
  }

  async close(): Promise<void> {
    this.closing.abort();
    this.warmUp.pause();
    await Promise.all([this.workers.close(), this.incremental?.close(), this.compiler.close()]);
  }
}
