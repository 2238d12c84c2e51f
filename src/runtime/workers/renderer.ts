import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Failure } from "../../schema/results/failure.ts";
import type { ExpandRequest } from "../../schema/wire/provider.ts";
import type { RenderRequest, RenderResult } from "../../schema/wire/render.ts";
import type { ScanRequest, ScanResult } from "../../schema/wire/scan.ts";
import type { AndroidSdk, Request, Response } from "../../schema/wire/worker.ts";
import type { RunContext } from "../context.ts";
import type { ResponseCache } from "./cache.ts";
import { explainFailure } from "./failures.ts";
import { type Isolation, Lease } from "./lease.ts";
import type { WorkerPool } from "./pool.ts";
import { isFailure, RetryPolicy } from "./retry-policy.ts";
import type { RendererSetup } from "./setup.ts";
import { withSourceLocation } from "./source-location.ts";
import type { WarmWorker } from "./warm-worker.ts";
import type { Reply } from "./worker.ts";

/**
 * Extra time for a JVM's first preview, which also loads Compose. Without it, a short timeout would fail that preview,
 * and then the first one of each replacement JVM.
 */
const WARM_UP_SECONDS = { desktop: 3, android: 10 };
/** What a library says when it looks for one of the user's classes in its own class loader. */
const CLASS_LOADING_FAILURE =
  /ClassNotFoundException|NoClassDefFoundError|LinkageError|IllegalAccessError|another classloader|find class|is in unnamed module of loader/;

export type Outcome<T> = { output?: string } & ({ ok: true; value: T } | { ok: false; failure: Failure });

export interface Rendered extends RenderResult {
  /** Absent when the hash was one of the known ones. */
  rgba?: Buffer;
}

interface Task {
  /** The cache key: everything that the response depends on, besides the target's inputs. */
  key: unknown;
  sdk?: AndroidSdk;
  buildRequest(scratchDir: string): Request;
}

/** Serves requests from the cache or from a worker, which it replaces if it hangs, dies or cannot be trusted. */
export class Renderer {
  private lease: Lease;
  private readonly skipped: Task[] = [];
  private readonly retryPolicy = new RetryPolicy();

  constructor(
    private readonly setup: RendererSetup,
    private readonly pool: WorkerPool,
    private readonly cache: ResponseCache,
    private readonly context: RunContext,
  ) {
    const isolation = setup.attachFile === undefined ? "shared" : "flat";
    this.lease = new Lease(setup, { isolation, cleanOnly: false }, pool, context);
  }

  async scan(scan: ScanRequest): Promise<ScanResult> {
    const cached = this.cache.get({ scan })?.scan;
    if (cached) return cached;
    const reply = await this.lease.sendToAnyWorker({ scan });
    const response = this.lease.requireResponse(reply, `read the classes of ${this.setup.module}`);
    this.cache.set({ scan }, { scan: response.scan });
    return response.scan ?? { functions: [] };
  }

  /** Loads the graphics libraries, if that is not done yet. A JVM runs one Android SDK. */
  async start(sdk: AndroidSdk | undefined): Promise<void> {
    await this.lease.loadedWorker(sdk);
  }

  async expand(expand: ExpandRequest, sdk: AndroidSdk | undefined): Promise<Outcome<string[]>> {
    const key = { expand, sdk };
    const reply = await this.runCached({ key, sdk, buildRequest: () => ({ expand }) }, () => true);
    return this.outcomeOf(reply, (response) => response.expand?.displayNames);
  }

  async render(request: Omit<RenderRequest, "pixelsFile">, sdk: AndroidSdk | undefined): Promise<Outcome<Rendered>> {
    const { knownHashes, inspect, ...shot } = request;
    // The cache only serves known images, and `onlyIfNew` inspects none of those, so it is left out of the key.
    const keyedInspect = inspect?.onlyIfNew ? undefined : inspect;
    const key = { shot, sdk, selection: this.cache.selectionKey, inspect: keyedInspect };
    const isKnown = (result?: RenderResult): boolean => knownHashes.includes(result?.pixelHash ?? "");
    let pixelsFile = "";
    const buildRequest = (scratchDir: string): Request => {
      pixelsFile = join(scratchDir, "pixels.rgba");
      return { render: { ...request, pixelsFile } };
    };
    // The cache holds no pixels, so it can only confirm an image that the caller has.
    const reply = await this.runCached({ key, sdk, buildRequest }, ({ render }) => isKnown(render));
    return this.outcomeOf(reply, ({ render }) => {
      if (!render || isKnown(render)) return render;
      const rgba = readFileSync(pixelsFile);
      rmSync(pixelsFile);
      return { ...render, rgba };
    });
  }

  /** Returns the JVM to the pool for the next run. */
  release(): Promise<void> {
    return this.lease.release();
  }

  stop(): Promise<void> {
    return this.lease.discard();
  }

  /**
   * Serves a task from the cache if it can. A preview can leave state that changes a later one, so on the first cache
   * miss all the tasks that were skipped run first.
   */
  private async runCached(task: Task, isUsable: (cached: Response) => boolean): Promise<Reply> {
    const cached = this.cache.get(task.key);
    if (cached && isUsable(cached)) {
      this.skipped.push(task);
      return { kind: "response", response: cached };
    }
    this.cache.readsEnabled = false;
    for (const earlier of this.skipped.splice(0)) await this.run(earlier);
    return this.run(task);
  }

  private async run(task: Task): Promise<Reply> {
    const { reply, used } = await this.attempt(task);
    const shouldRetry =
      used && this.setup.attachFile === undefined && this.retryPolicy.shouldRetry(reply, used.confirmedFailures);
    if (shouldRetry) {
      this.cache.set(task.key, undefined);
      return this.retryInCleanJvm(task, reply, used);
    }
    const response = reply.kind === "response" ? reply.response : undefined;
    const isRepeatable = response && !response.thrown && !response.spoiled && response.mayVary === false;
    this.cache.set(task.key, isRepeatable ? response : undefined);
    return reply;
  }

  /**
   * Retries in a clean JVM. If the preview fails there too, later previews continue in the used JVM, as if there had
   * been no retry.
   */
  private async retryInCleanJvm(task: Task, failed: Reply, used: WarmWorker): Promise<Reply> {
    const { setup, pool, context, lease: usedLease } = this;
    if (!used.jvm.isHealthy) await usedLease.discard();
    this.lease = new Lease(setup, { ...usedLease.requirements, cleanOnly: true }, pool, context);
    let leaseToDiscard = usedLease;
    try {
      const { reply } = await this.attempt(task);
      if (!isFailure(reply)) return withRetryWarning(reply, explainFailure(failed, setup.previewTimeoutSeconds));
      this.retryPolicy.confirm(reply, used.confirmedFailures);
      leaseToDiscard = this.lease;
      this.lease = usedLease;
      return reply;
    } finally {
      await leaseToDiscard.discard();
    }
  }

  /** `used` is the worker that answered, if other user code had run in it. */
  private async attempt(task: Task): Promise<{ reply: Reply; used?: WarmWorker }> {
    const { setup, context } = this;
    const worker = await this.lease.loadedWorker(task.sdk);
    const used = worker.isClean ? undefined : worker;
    const request = task.buildRequest(worker.jvm.scratchDir);
    const warmUp = worker.hasRendered ? 0 : WARM_UP_SECONDS[setup.target.platform];
    worker.isClean = false;
    if (request.render) worker.countPreview();
    const reply = await worker.jvm.ask(request, setup.previewTimeoutSeconds + warmUp, context);

    const isolation = reply.kind === "response" && this.isolationFor(reply.response, worker.spec.launch.workingDir);
    if (!isolation) return { reply, used };
    await this.lease.release();
    this.lease = new Lease(setup, { ...this.lease.requirements, isolation }, this.pool, context);
    return this.attempt(task);
  }

  /** Returns the stricter isolation to retry with, if sharing the JVM may have changed the response. */
  private isolationFor({ thrown, mayReadFiles }: Response, workingDir: string): Isolation | undefined {
    if (this.lease.requirements.isolation === "flat") return undefined;
    if (thrown && CLASS_LOADING_FAILURE.test(`${thrown.message} ${thrown.stack}`)) return "flat";
    return mayReadFiles && workingDir !== this.setup.start.moduleDir ? "local" : undefined;
  }

  private outcomeOf<T>(reply: Reply, pick: (response: Response) => T | undefined): Outcome<T> {
    const { previewTimeoutSeconds, root, target } = this.setup;
    const value = reply.kind === "response" ? pick(reply.response) : undefined;
    const output = reply.kind === "response" ? reply.response.output : reply.printed;
    if (value !== undefined) return { ok: true, value, output };
    const failure = explainFailure(reply, previewTimeoutSeconds);
    return { ok: false, failure: withSourceLocation(failure, root, target.sources), output };
  }
}

function withRetryWarning(reply: Reply, { message }: Failure): Reply {
  if (reply.kind !== "response" || !reply.response.render) return reply;
  const { render } = reply.response;
  const warning = `The preview failed after others in the same JVM, and rendered in a new one. At first: ${message}`;
  return {
    ...reply,
    response: { ...reply.response, render: { ...render, warnings: [...render.warnings, warning] } },
  };
}
