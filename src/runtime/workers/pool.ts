import type { RunContext } from "../context.ts";
import { workerBudget } from "./machine.ts";
import { moduleKey, type WorkerSpec, workerKey } from "./setup.ts";
import { WarmWorker } from "./warm-worker.ts";
import { Worker } from "./worker.ts";

/** Enough for a Desktop module and two Android ones. */
const LASTING_IDLE_WORKERS = 3;

/** Every renderer JVM of this process. Those that no run is using wait here for one with the same libraries. */
export class WorkerPool {
  private readonly all = new Set<WarmWorker>();
  /** The longest unused first. */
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

  /** An idle worker that `suits`, if there is one. It may still be starting. */
  take(suits: (worker: WarmWorker) => boolean): WarmWorker | undefined {
    const found = this.idle.findLast((worker) => worker.jvm.isSound && suits(worker));
    this.idle = this.idle.filter((worker) => worker !== found);
    return found;
  }

  /** As `take`, with the least to load. An Android worker that a lasting process has room for keeps its module. */
  takeFor(spec: WorkerSpec, suits: (worker: WarmWorker) => boolean): WarmWorker | undefined {
    const wanted = moduleKey(spec);
    const mustShare = !this.isLasting || this.idle.length >= this.room;
    const preferences: ((worker: WarmWorker) => boolean)[] = [
      ({ started }) => started?.moduleKey === wanted,
      ({ started, canStartAgain }) => canStartAgain && (!started || started.moduleDir === spec.start.moduleDir),
      ({ hasRendered, canStartAgain }) => canStartAgain && (mustShare || !hasRendered),
    ];
    const best = preferences.find((prefers) => this.idle.some((it) => it.jvm.isSound && suits(it) && prefers(it)));
    return best && this.take((worker) => suits(worker) && best(worker));
  }

  async launch(spec: WorkerSpec, key: string, env: NodeJS.ProcessEnv, attachFile?: string): Promise<WarmWorker> {
    // Nothing will ask again for one whose libraries or folder have changed.
    const isOutdated = (worker: WarmWorker): boolean =>
      !worker.jvm.isSound || !worker.isInPlace || workerKey(worker.spec) !== worker.key;
    await Promise.all(this.idle.filter(isOutdated).map((worker) => this.discard(worker)));

    const worker = new WarmWorker(await Worker.launch(spec.launch, env, this.isLasting, attachFile), spec, key);
    this.all.add(worker);
    if (this.background.signal.aborted) await this.discard(worker);
    return worker;
  }

  /** Has a worker start now, for a run that will want it soon. */
  async prepare(spec: WorkerSpec, env: NodeJS.ProcessEnv): Promise<void> {
    const key = workerKey(spec);
    if (this.workers.some((worker) => worker.standsFor(key, env) && worker.jvm.isSound)) return;
    const worker = await this.launch(spec, key, env);
    worker.startInBackground(this.background);
    await this.keepIdle(worker);
  }

  async giveBack(worker: WarmWorker): Promise<void> {
    const { isLasting, background } = this;
    // One for an unusual API level must not push out the one that the next module needs.
    const isOfUse = isLasting || !worker.started || worker.started.sdk?.apiLevel === worker.spec.defaultSdk?.apiLevel;
    if (worker.jvm.isSound && !worker.isWorn && isOfUse) {
      if (isLasting && !worker.started) worker.startInBackground(background);
      return this.keepIdle(worker);
    }
    await this.discard(worker);
    if (isLasting && worker.isWorn) await this.prepare(worker.spec, worker.jvm.env);
  }

  async discard(worker: WarmWorker): Promise<void> {
    this.idle = this.idle.filter((other) => other !== worker);
    await worker.jvm.stop();
    this.all.delete(worker);
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => this.discard(worker)));
  }

  private get room(): number {
    return Math.max(workerBudget(), this.isLasting ? LASTING_IDLE_WORKERS : 1);
  }

  private async keepIdle(worker: WarmWorker): Promise<void> {
    this.idle.push(worker);
    await Promise.all(this.idle.slice(0, -this.room).map((oldest) => this.discard(oldest)));
  }
}
