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
import { withPlace } from "./place.ts";
import type { WorkerPool } from "./pool.ts";
import { isFailure, SecondTries } from "./second-tries.ts";
import type { RendererSetup } from "./setup.ts";
import type { WarmWorker } from "./warm-worker.ts";
import type { Answer } from "./worker.ts";

/** A JVM's first preview also loads Compose. Without this, a short timeout would fail it, and so every next one. */
const WARM_UP_SECONDS = { desktop: 3, android: 10 };
/** What a library says when it looks for one of the user's classes in its own class loader. */
const CLASS_LOADING_FAILURE =
  /ClassNotFoundException|NoClassDefFoundError|LinkageError|IllegalAccessError|another classloader|find class|is in unnamed module of loader/;

export type Outcome<T> = { output?: string } & ({ ok: true; value: T } | { ok: false; failure: Failure });

export interface Rendered extends RenderResult {
  /** Absent when the hash was one of the known ones. */
  rgba?: Buffer;
}

interface Question {
  /** All that the answer depends on, besides the target's inputs. */
  key: unknown;
  sdk?: AndroidSdk;
  make(scratchDir: string): Request;
}

/** Answers from the cache, or from a worker that is replaced when it hangs, dies or cannot be trusted. */
export class Renderer {
  private lease: Lease;
  private readonly skipped: Question[] = [];
  private readonly secondTries = new SecondTries();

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
    const answer = await this.lease.askAny({ scan });
    const response = this.lease.require(answer, `read the classes of ${this.setup.module}`);
    this.cache.set({ scan }, { scan: response.scan });
    return response.scan ?? { functions: [] };
  }

  /** Loads the graphics libraries, if that is not done yet. A JVM runs one Android SDK. */
  async start(sdk: AndroidSdk | undefined): Promise<void> {
    await this.lease.loaded(sdk);
  }

  async expand(expand: ExpandRequest, sdk: AndroidSdk | undefined): Promise<Outcome<string[]>> {
    const key = { expand, sdk };
    const answer = await this.answer({ key, sdk, make: () => ({ expand }) }, () => true);
    return this.outcomeOf(answer, (response) => response.expand?.displayNames);
  }

  async render(request: Omit<RenderRequest, "pixelsFile">, sdk: AndroidSdk | undefined): Promise<Outcome<Rendered>> {
    const { knownHashes, inspect, ...question } = request;
    // Only a known image is answered from the cache, and `onlyIfNew` asks nothing about one.
    const key = { question, sdk, among: this.cache.selection, inspect: inspect?.onlyIfNew ? undefined : inspect };
    const isKnown = (result?: RenderResult): boolean => knownHashes.includes(result?.pixelHash ?? "");
    let pixelsFile = "";
    const make = (scratchDir: string): Request => {
      pixelsFile = join(scratchDir, "pixels.rgba");
      return { render: { ...request, pixelsFile } };
    };
    // The cache holds no pixels, so it can only confirm an image that the caller has.
    const answer = await this.answer({ key, sdk, make }, ({ render }) => isKnown(render));
    return this.outcomeOf(answer, ({ render }) => {
      if (!render || isKnown(render)) return render;
      const rgba = readFileSync(pixelsFile);
      rmSync(pixelsFile);
      return { ...render, rgba };
    });
  }

  /** Leaves the JVM to the next run. */
  release(): Promise<void> {
    return this.lease.release();
  }

  stop(): Promise<void> {
    return this.lease.discard();
  }

  /** A preview can leave state that a later one shows, so once one must run, all that came before it run too. */
  private async answer(question: Question, isEnough: (cached: Response) => boolean): Promise<Answer> {
    const cached = this.cache.get(question.key);
    if (cached && isEnough(cached)) {
      this.skipped.push(question);
      return { kind: "response", response: cached };
    }
    this.cache.isRead = false;
    for (const earlier of this.skipped.splice(0)) await this.ask(earlier);
    return this.ask(question);
  }

  private async ask(question: Question): Promise<Answer> {
    const { answer, used } = await this.attempt(question);
    const isSuspect = used && this.setup.attachFile === undefined && this.secondTries.isDue(answer, used.ownFailures);
    if (isSuspect) {
      this.cache.set(question.key, undefined);
      return this.askClean(question, answer, used);
    }
    const response = answer.kind === "response" ? answer.response : undefined;
    const isRepeatable = response && !response.thrown && !response.spoiled && response.mayVary === false;
    this.cache.set(question.key, isRepeatable ? response : undefined);
    return answer;
  }

  /** If the preview fails there too, the next ones go on in the used JVM, just as if there had been no second try. */
  private async askClean(question: Question, failed: Answer, used: WarmWorker): Promise<Answer> {
    const { setup, pool, context, lease: usedLease } = this;
    if (!used.jvm.isSound) await usedLease.discard();
    this.lease = new Lease(setup, { ...usedLease.needs, cleanOnly: true }, pool, context);
    let spare = usedLease;
    try {
      const { answer } = await this.attempt(question);
      if (!isFailure(answer)) return withSecondTryWarning(answer, explainFailure(failed, setup.previewTimeoutSeconds));
      this.secondTries.confirm(answer, used.ownFailures);
      [spare, this.lease] = [this.lease, usedLease];
      return answer;
    } finally {
      await spare.discard();
    }
  }

  /** `used` is the worker that answered, if other user code had run in it. */
  private async attempt(question: Question): Promise<{ answer: Answer; used?: WarmWorker }> {
    const { setup, context } = this;
    const worker = await this.lease.loaded(question.sdk);
    const used = worker.isClean ? undefined : worker;
    const request = question.make(worker.jvm.scratchDir);
    const warmUp = worker.hasRendered ? 0 : WARM_UP_SECONDS[setup.target.platform];
    worker.isClean = false;
    if (request.render) worker.countPreview();
    const answer = await worker.jvm.ask(request, setup.previewTimeoutSeconds + warmUp, context);

    const isolation = answer.kind === "response" && this.isolationFor(answer.response, worker.spec.launch.workingDir);
    if (!isolation) return { answer, used };
    await this.lease.release();
    this.lease = new Lease(setup, { ...this.lease.needs, isolation }, this.pool, context);
    return this.attempt(question);
  }

  /** Set when sharing the JVM may have changed the answer. */
  private isolationFor({ thrown, mayReadFiles }: Response, workingDir: string): Isolation | undefined {
    if (this.lease.needs.isolation === "flat") return undefined;
    if (thrown && CLASS_LOADING_FAILURE.test(`${thrown.message} ${thrown.stack}`)) return "flat";
    return mayReadFiles && workingDir !== this.setup.start.moduleDir ? "local" : undefined;
  }

  private outcomeOf<T>(answer: Answer, pick: (response: Response) => T | undefined): Outcome<T> {
    const { previewTimeoutSeconds, root, target } = this.setup;
    const value = answer.kind === "response" ? pick(answer.response) : undefined;
    const output = answer.kind === "response" ? answer.response.output : answer.printed;
    if (value !== undefined) return { ok: true, value, output };
    const failure = explainFailure(answer, previewTimeoutSeconds);
    return { ok: false, failure: withPlace(failure, root, target.sources), output };
  }
}

function withSecondTryWarning(answer: Answer, { message }: Failure): Answer {
  if (answer.kind !== "response" || !answer.response.render) return answer;
  const { render } = answer.response;
  const warning = `The preview failed after others in the same JVM, and rendered in a new one. At first: ${message}`;
  return {
    ...answer,
    response: { ...answer.response, render: { ...render, warnings: [...render.warnings, warning] } },
  };
}
