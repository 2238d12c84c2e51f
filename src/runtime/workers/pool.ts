import type { RunContext } from "../context.ts";
import { workerBudget } from "./machine.ts";
import { moduleKey, type WorkerSpec, workerKey } from "./setup.ts";
import { WarmWorker } from "./warm-worker.ts";
import { Worker } from "./worker.ts";

/** A long-lived process keeps at least this many idle workers: enough for a Desktop module and two Android ones. */
const LASTING_IDLE_WORKERS = 3;

/** Owns every renderer JVM of this process. Idle workers wait here for a run that needs the same libraries. */
export class WorkerPool {
  private readonly all = new Set<WarmWorker>();
  /** The idle workers, least recently used first. */
  private idle: WarmWorker[] = [];

  /**
   * @param isLasting Whether more commands are expected, so that starting workers ahead of them pays.
   * @param background For work that no command waits for.
   */
  constructor(
    private readonly isLasting: boolean,
    private readonly background: RunContext,
  ) {}

  get workers(): WarmWorker[] {
    return [...this.all];
  }

  get busyCount(): number {
    return this.all.size - this.idle.length;
  }

  /** Takes an idle worker that matches, if there is one. It may still be starting. */
  take(matches: (worker: WarmWorker) => boolean): WarmWorker | undefined {
    const found = this.idle.findLast((worker) => worker.jvm.isHealthy && matches(worker));
    this.idle = this.idle.filter((worker) => worker !== found);
    return found;
  }

  /**
   * Like `take`, but prefers the worker with the least to load. While a long-lived pool has spare capacity, a worker
   * that has rendered is not switched to another module.
   */
  takeFor(spec: WorkerSpec, matches: (worker: WarmWorker) => boolean): WarmWorker | undefined {
    const wanted = moduleKey(spec);
    const mustShare = !this.isLasting || this.idle.length >= this.idleCapacity;
    const preferences: ((worker: WarmWorker) => boolean)[] = [
      ({ started }) => started?.moduleKey === wanted,
      ({ started, canStartAgain }) => canStartAgain && (!started || started.moduleDir === spec.start.moduleDir),
      ({ hasRendered, canStartAgain }) => canStartAgain && (mustShare || !hasRendered),
    ];
    const best = preferences.find((prefers) => this.idle.some((it) => it.jvm.isHealthy && matches(it) && prefers(it)));
    return best && this.take((worker) => matches(worker) && best(worker));
  }

  async launch(spec: WorkerSpec, key: string, env: NodeJS.ProcessEnv, attachFile?: string): Promise<WarmWorker> {
    // An idle worker whose libraries or folder have changed can never be reused.
    const isOutdated = (worker: WarmWorker): boolean =>
      !worker.jvm.isHealthy || !worker.hasValidWorkingDir || workerKey(worker.spec) !== worker.key;
    await Promise.all(this.idle.filter(isOutdated).map((worker) => this.discard(worker)));

    const worker = new WarmWorker(await Worker.launch(spec.launch, env, this.isLasting, attachFile), spec, key);
    this.all.add(worker);
    if (this.background.signal.aborted) await this.discard(worker);
    return worker;
  }

  /** Starts a worker in the background, for a run that will need it soon. */
  async prepare(spec: WorkerSpec, env: NodeJS.ProcessEnv): Promise<void> {
    const key = workerKey(spec);
    if (this.workers.some((worker) => worker.matchesKey(key, env) && worker.jvm.isHealthy)) return;
    const worker = await this.launch(spec, key, env);
    worker.startInBackground(this.background);
    await this.keepIdle(worker);
  }

  async checkIn(worker: WarmWorker): Promise<void> {
    const { isLasting, background } = this;
    // A worker for an unusual API level must not evict the one that the next module needs.
    const isWorthKeeping =
      isLasting || !worker.started || worker.started.sdk?.apiLevel === worker.spec.defaultSdk?.apiLevel;
    if (worker.jvm.isHealthy && !worker.needsRecycling && isWorthKeeping) {
      if (isLasting && !worker.started) worker.startInBackground(background);
      return this.keepIdle(worker);
    }
    await this.discard(worker);
    if (isLasting && worker.needsRecycling) await this.prepare(worker.spec, worker.jvm.env);
  }

  async discard(worker: WarmWorker): Promise<void> {
    this.idle = this.idle.filter((other) => other !== worker);
    await worker.jvm.stop();
    this.all.delete(worker);
  }

  /** Begins to end the idle workers of a short-lived pool. `close` waits for them. */
  windDown(): void {
    if (this.isLasting) return;
    for (const worker of this.idle) worker.jvm.kill();
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => this.discard(worker)));
  }

  private get idleCapacity(): number {
    return Math.max(workerBudget(), this.isLasting ? LASTING_IDLE_WORKERS : 1);
  }

  private async keepIdle(worker: WarmWorker): Promise<void> {
    this.idle.push(worker);
    await Promise.all(this.idle.slice(0, -this.idleCapacity).map((oldest) => this.discard(oldest)));
  }
}
