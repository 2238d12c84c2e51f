import { untilAborted } from "../../lib/timers.ts";
import type { AndroidSdk, Request, Response } from "../../schema/wire/worker.ts";
import type { RunContext } from "../context.ts";
import { explainStartFailure } from "./failures.ts";
import { userClasspath } from "./jvm.ts";
import type { WorkerPool } from "./pool.ts";
import { isFailure } from "./second-tries.ts";
import { moduleKey, type RendererSetup, workerKey, workerSpec } from "./setup.ts";
import { START_TIMEOUT_SECONDS, type WarmWorker } from "./warm-worker.ts";
import type { Answer } from "./worker.ts";

/**
 * How far a JVM must be the target's own. `shared` is any with the same libraries, `local` one that runs in the
 * module's folder, and `flat` one with a single classpath, as the app has.
 */
export type Isolation = "shared" | "local" | "flat";

/** Which workers will do. */
export interface Needs {
  isolation: Isolation;
  /** Only those in which no user code has run. */
  cleanOnly: boolean;
}

/** One worker from the pool at a time, brought to the state that a request needs. */
export class Lease {
  private worker?: WarmWorker;
  private isLoaded = false;

  constructor(
    private readonly setup: RendererSetup,
    readonly needs: Needs,
    private readonly pool: WorkerPool,
    private readonly context: RunContext,
  ) {}

  /** For a request that loads no class. Any idle JVM can take it, so a module with nothing to render starts none. */
  async askAny(request: Request): Promise<Answer> {
    const { setup, pool, context } = this;
    if (this.isFlat) {
      // A flat JVM ends with its lease, and the borrowed one must last until the module that has the preview.
      const shared = new Lease(
        { ...setup, attachFile: undefined },
        { ...this.needs, isolation: "shared" },
        pool,
        context,
      );
      return shared.askAny(request).finally(() => shared.release());
    }
    const stranger = this.worker ? undefined : pool.take((it) => !it.isStarting);
    try {
      const worker = stranger ?? this.worker ?? (await this.acquire(() => true));
      const answer = await worker.jvm.ask(request, START_TIMEOUT_SECONDS, context);
      if (!wasSpoiled(worker, answer)) return answer;
      if (!stranger) await this.discard();
    } finally {
      if (stranger) await pool.giveBack(stranger);
    }
    return this.askAny(request);
  }

  /** A worker that runs this SDK and has the user's classes. */
  async loaded(sdk: AndroidSdk | undefined): Promise<WarmWorker> {
    const suits = ({ started }: WarmWorker): boolean => !started || started.sdk?.apiLevel === sdk?.apiLevel;
    if (this.worker && (this.worker.isWorn || !this.worker.jvm.isSound)) await this.discard();
    if (this.worker && !suits(this.worker)) await this.release();
    const worker = this.worker ?? (await this.acquire(suits));

    if (this.isLoaded) return worker;

    const spec = workerSpec(this.setup, this.isFlat);
    const start = (): Promise<Answer> => worker.start(spec, sdk, false, this.context);
    const load = (): Promise<Answer> => worker.load(this.isFlat ? [] : userClasspath(this.setup.target), this.context);
    for (const step of worker.started?.moduleKey === moduleKey(spec) ? [load] : [start, load]) {
      const answer = await step();
      if (wasSpoiled(worker, answer)) return this.discard().then(() => this.loaded(sdk));
      this.require(answer, `start the renderer for ${this.setup.module}`);
    }
    this.isLoaded = true;
    return worker;
  }

  /** The response, or else an error that ends the run. */
  require(answer: Answer, doing: string): Response {
    if (answer.kind === "response") {
      const { output, thrown } = answer.response;
      for (const text of [output, thrown?.stack]) {
        if (text) this.context.log(text);
      }
      if (!thrown) return answer.response;
    }
    if (this.worker) this.worker.jvm.isSound = false;
    throw explainStartFailure(answer, doing);
  }

  async release(): Promise<void> {
    // A flat JVM keeps the user's static state, so no later run may have it.
    if (this.isFlat) return this.discard();
    const worker = this.letGo();
    if (worker) await this.pool.giveBack(worker);
  }

  async discard(): Promise<void> {
    const worker = this.letGo();
    if (worker) await this.pool.discard(worker);
  }

  private get isFlat(): boolean {
    return this.needs.isolation === "flat";
  }

  private letGo(): WarmWorker | undefined {
    const { worker } = this;
    this.worker = undefined;
    this.isLoaded = false;
    return worker;
  }

  private async acquire(suits: (worker: WarmWorker) => boolean): Promise<WarmWorker> {
    const { setup, pool, context, needs, isFlat } = this;
    context.signal.throwIfAborted();
    const spec = workerSpec(setup, isFlat);
    const key = workerKey(spec);
    const isPlaced = (worker: WarmWorker): boolean =>
      worker.isInPlace && (needs.isolation === "shared" || worker.spec.launch.workingDir === spec.launch.workingDir);
    const fits = (worker: WarmWorker): boolean =>
      worker.standsFor(key, setup.env) && suits(worker) && isPlaced(worker) && (worker.isClean || !needs.cleanOnly);

    this.worker = isFlat ? undefined : pool.takeFor(spec, fits);
    if (this.worker) await untilAborted(this.worker.ready, context.signal);
    if (this.worker && !this.worker.jvm.isSound) await this.discard();
    this.worker ??= await pool.launch(spec, key, setup.env, setup.attachFile);
    return this.worker;
  }
}

/** A request that runs no user code failed where some ran before. That JVM is given up, and another gets the request. */
function wasSpoiled(worker: WarmWorker, answer: Answer): boolean {
  if (worker.isClean || !isFailure(answer)) return false;
  worker.jvm.isSound = false;
  return true;
}
