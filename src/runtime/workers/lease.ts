import { untilAborted } from "../../lib/timers.ts";
import type { AndroidSdk, Request, Response } from "../../schema/wire/worker.ts";
import type { RunContext } from "../context.ts";
import { explainStartFailure } from "./failures.ts";
import type { WorkerPool } from "./pool.ts";
import { isFailure } from "./retry-policy.ts";
import { loadRequest, moduleKey, type RendererSetup, workerKey, workerSpec } from "./setup.ts";
import { START_TIMEOUT_SECONDS, type WarmWorker } from "./warm-worker.ts";
import type { Reply } from "./worker.ts";

/**
 * How isolated a target's JVM must be. `shared` accepts any JVM with the same libraries. `local` also needs the
 * module's folder as its working directory. `flat` needs a JVM of its own with a single classpath, as the app has.
 */
export type Isolation = "shared" | "local" | "flat";

/** What a worker must satisfy to be leased. */
export interface WorkerRequirements {
  isolation: Isolation;
  /** Accepts only workers in which no user code has run. */
  cleanOnly: boolean;
}

/** Borrows one worker at a time from the pool, and starts it and loads classes as a request needs. */
export class Lease {
  /** Changes when the worker is given up. Even if the same one comes back, others may have used it in between. */
  term = Symbol();
  private worker?: WarmWorker;
  private isLoaded = false;

  constructor(
    private readonly setup: RendererSetup,
    readonly requirements: WorkerRequirements,
    private readonly pool: WorkerPool,
    private readonly context: RunContext,
  ) {}

  /** Sends a request that loads no class. Any idle JVM can take it, so a module with nothing to render starts none. */
  async sendToAnyWorker(request: Request): Promise<Reply> {
    const { setup, pool, context } = this;
    if (this.isFlat) {
      // A flat JVM ends with its lease, and the debugger's JVM must be kept for the module that has the preview.
      const shared = new Lease(
        { ...setup, attachFile: undefined },
        { ...this.requirements, isolation: "shared" },
        pool,
        context,
      );
      return shared.sendToAnyWorker(request).finally(() => shared.release());
    }
    const idleWorker = this.worker ? undefined : pool.take((it) => !it.isStarting);
    try {
      const worker = idleWorker ?? this.worker ?? (await this.acquire(() => true));
      const reply = await worker.jvm.ask(request, START_TIMEOUT_SECONDS, context);
      if (!markIfCorrupted(worker, reply)) return reply;
      if (!idleWorker) await this.discard();
    } finally {
      if (idleWorker) await pool.checkIn(idleWorker);
    }
    return this.sendToAnyWorker(request);
  }

  /** The worker that is rendering with this SDK, if it can take one more preview as it is. */
  renderingWorker(sdk: AndroidSdk | undefined): WarmWorker | undefined {
    const { worker } = this;
    if (!worker?.hasRendered || !this.isLoaded) return undefined;
    return worker.jvm.isHealthy && !worker.needsRecycling && worker.suitsSdk(sdk) ? worker : undefined;
  }

  /** Returns a worker that runs this SDK and has loaded the user's classes. */
  async loadedWorker(sdk: AndroidSdk | undefined): Promise<WarmWorker> {
    const matchesSdk = (worker: WarmWorker): boolean => worker.suitsSdk(sdk);
    if (this.worker && (this.worker.needsRecycling || !this.worker.jvm.isHealthy)) await this.discard();
    if (this.worker && !matchesSdk(this.worker)) await this.release();
    const worker = this.worker ?? (await this.acquire(matchesSdk));

    if (this.isLoaded) return worker;

    const spec = workerSpec(this.setup, this.isFlat);
    const start = (): Promise<Reply> => worker.start(spec, sdk, false, this.context);
    const load = (): Promise<Reply> => worker.load(loadRequest(this.setup, this.isFlat), this.context);
    for (const step of worker.started?.moduleKey === moduleKey(spec) ? [load] : [start, load]) {
      const reply = await step();
      if (markIfCorrupted(worker, reply)) return this.discard().then(() => this.loadedWorker(sdk));
      this.requireResponse(reply, `start the renderer for ${this.setup.module}`);
    }
    this.isLoaded = true;
    return worker;
  }

  /** Returns the response, or throws an error that ends the run. */
  requireResponse(reply: Reply, doing: string): Response {
    if (reply.kind === "response") {
      const { output, thrown } = reply.response;
      for (const text of [output, thrown?.stack]) {
        if (text) this.context.log(text);
      }
      if (!thrown) return reply.response;
    }
    if (this.worker) this.worker.jvm.isHealthy = false;
    throw explainStartFailure(reply, doing);
  }

  async release(): Promise<void> {
    // A flat JVM keeps the user's static state, so it cannot go back to the pool.
    if (this.isFlat) return this.discard();
    const worker = this.detach();
    if (!worker) return;
    // A preview that was sent ahead may yet end the JVM.
    await worker.jvm.whenIdle();
    await this.pool.checkIn(worker);
  }

  async discard(): Promise<void> {
    const worker = this.detach();
    if (worker) await this.pool.discard(worker);
  }

  get isFlat(): boolean {
    return this.requirements.isolation === "flat";
  }

  private detach(): WarmWorker | undefined {
    const { worker } = this;
    this.worker = undefined;
    this.isLoaded = false;
    this.term = Symbol();
    return worker;
  }

  private async acquire(matchesSdk: (worker: WarmWorker) => boolean): Promise<WarmWorker> {
    const { setup, pool, context, requirements, isFlat } = this;
    context.signal.throwIfAborted();
    const spec = workerSpec(setup, isFlat);
    const key = workerKey(spec);
    const hasRightFolder = (worker: WarmWorker): boolean =>
      worker.hasValidWorkingDir &&
      (requirements.isolation === "shared" || worker.spec.launch.workingDir === spec.launch.workingDir);
    const fits = (worker: WarmWorker): boolean =>
      worker.matchesKey(key, setup.env) &&
      matchesSdk(worker) &&
      hasRightFolder(worker) &&
      (worker.isClean || !requirements.cleanOnly);

    this.worker = isFlat ? undefined : pool.takeFor(spec, fits);
    if (this.worker) await untilAborted(this.worker.ready, context.signal);
    if (this.worker && !this.worker.jvm.isHealthy) await this.discard();
    this.worker ??= await pool.launch(spec, key, setup.env, setup.attachFile);
    return this.worker;
  }
}

/**
 * Detects a worker that earlier user code has corrupted: it failed a request that runs no user code. The worker is
 * marked unhealthy, and the caller retries on another.
 */
function markIfCorrupted(worker: WarmWorker, reply: Reply): boolean {
  if (worker.isClean || !isFailure(reply)) return false;
  worker.jvm.isHealthy = false;
  return true;
}
