import { join } from "node:path";
import { Mutex } from "async-mutex";
import type { Failure } from "../../schema/results/failure.ts";
import type { Read } from "../../schema/wire/inputs.ts";
import type { ExpandRequest } from "../../schema/wire/provider.ts";
import type { ScanRequest, ScanResult } from "../../schema/wire/scan.ts";
import type { AndroidSdk, Request, Response } from "../../schema/wire/worker.ts";
import { dependsOnWorkingDir } from "../cache/inputs.ts";
import type { RunContext } from "../context.ts";
import { withScriptFonts } from "../fonts/with-script-fonts.ts";
import { scanWhileStarting } from "./early-scan.ts";
import { explainFailure } from "./failures.ts";
import { type Isolation, Lease } from "./lease.ts";
import { type Drawn, type ImageRequest, type Outcome, type RenderedWithPixels, withPixels } from "./outcome.ts";
import { PixelFiles, readPixelWords } from "./pixel-files.ts";
import type { WorkerPool } from "./pool.ts";
import { isFailure, mayBeRetried, RetryPolicy } from "./retry-policy.ts";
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

interface Task {
  sdk?: AndroidSdk;
  buildRequest(scratchDir: string): Request;
}

/** A task that a worker has been given. */
interface Sent {
  worker: WarmWorker;
  term: Lease["term"];
  /** Whether no user code had run in the worker. */
  wasClean: boolean;
  /** Undefined if an earlier request broke the worker. */
  reply: Promise<Reply | undefined>;
}

/** Serves requests from a worker, which it replaces if it hangs, dies or cannot be trusted. */
export class Renderer {
  private readonly pixelFiles = new PixelFiles();
  /** When its last draw ended. The time that a draw waits behind another is not its own. */
  lastDrawEnd = 0;
  /** Draws overlap, and only the one that holds this may retry or change the worker. */
  private readonly drawing = new Mutex();
  private lease: Lease;
  /** It is kept until the next request, since its folder holds the pixels of its answer. */
  private isFlatJvmSpent = false;
  private readonly retryPolicy = new RetryPolicy();

  constructor(
    private readonly setup: RendererSetup,
    private readonly pool: WorkerPool,
    private readonly context: RunContext,
  ) {
    const isolation = setup.attachFile === undefined ? "shared" : "flat";
    this.lease = new Lease(setup, { isolation, cleanOnly: false }, pool, context);
  }

  async scan(scan: ScanRequest): Promise<ScanResult> {
    const early = await scanWhileStarting(scan, this.pool, this.context);
    if (early) return early;
    const reply = await this.lease.sendToAnyWorker({ scan });
    const response = this.lease.requireResponse(reply, `read the classes of ${this.setup.module}`);
    return response.scan ?? { functions: [], accessors: [] };
  }

  /** Loads the graphics libraries, if that is not done yet. A JVM runs one Android SDK. */
  async start(sdk: AndroidSdk | undefined): Promise<void> {
    await this.lease.loadedWorker(sdk);
  }

  async expand(expand: ExpandRequest, sdk: AndroidSdk | undefined): Promise<Outcome<string[]>> {
    const reply = await this.run({ sdk, buildRequest: () => ({ expand }) });
    return this.outcomeOf(reply, (response) => response.expand?.displayNames);
  }

  async render(request: ImageRequest, sdk: AndroidSdk | undefined): Promise<Outcome<RenderedWithPixels>> {
    return withPixels(await this.draw(request, sdk));
  }

  /**
   * Leaves the hash to the caller, which can make it while the JVM is busy with the next preview. That preview goes to
   * the JVM before its turn where it can, so that the JVM does not wait for the engine in between.
   */
  draw(request: ImageRequest, sdk: AndroidSdk | undefined): Promise<Outcome<Drawn>> {
    return this.pixelFiles.withName((fileName) => {
      let pixelsFile = "";
      const taskWith = (scriptFonts: string[] | undefined): Task => ({
        sdk,
        buildRequest: (scratchDir) => {
          pixelsFile = join(scratchDir, fileName);
          return { render: { ...request, scriptFonts, pixelsFile } };
        },
      });
      const drawnOf = ({ render }: Response): Drawn | undefined =>
        render && { ...render, words: readPixelWords(pixelsFile) };

      const ahead = this.sendAhead(taskWith(undefined));
      const drawWith = async (scriptFonts: string[] | undefined): Promise<Outcome<Drawn>> => {
        const [task, sent] = [taskWith(scriptFonts), scriptFonts ? undefined : ahead];
        const reply = mayBeRetried(request) ? await this.run(task, sent) : (await this.attempt(task, sent)).reply;
        return this.outcomeOf(reply, drawnOf);
      };
      return this.drawing.runExclusive(() =>
        withScriptFonts(this.setup, request.screen.locale, this.context, drawWith),
      );
    });
  }

  /** Whether a preview can be drawn once more with no effect on the others, and without a JVM of its own. */
  get canRepeat(): boolean {
    return this.setup.fixedInputs !== undefined && !this.lease.isFlat;
  }

  /** Returns the JVM to the pool for the next run. */
  release(): Promise<void> {
    return this.lease.release();
  }

  stop(): Promise<void> {
    return this.lease.discard();
  }

  /** An earlier draw may give the worker up, and this one is then drawn again. So it must be one that can repeat. */
  private sendAhead(task: Task): Sent | undefined {
    const worker = this.canRepeat ? this.lease.renderingWorker(task.sdk) : undefined;
    const sent = worker && this.send(task, worker);
    // A cancellation is thrown when its turn comes. It must not count as unhandled until then.
    sent?.reply.catch(() => {});
    return sent;
  }

  private async sendInTurn(task: Task): Promise<Sent> {
    if (this.isFlatJvmSpent) await this.changeIsolation("shared");
    this.isFlatJvmSpent = false;
    return this.send(task, await this.lease.loadedWorker(task.sdk));
  }

  private send(task: Task, worker: WarmWorker): Sent {
    const { previewTimeoutSeconds, target } = this.setup;
    const request = task.buildRequest(worker.jvm.scratchDir);
    const warmUp = worker.hasRendered ? 0 : WARM_UP_SECONDS[target.platform];
    const wasClean = worker.isClean;
    worker.isClean = false;
    if (request.render) worker.countPreview();
    const reply = worker.jvm.enqueue(request, previewTimeoutSeconds + warmUp, this.context);
    return { worker, term: this.lease.term, wasClean, reply };
  }

  private async run(task: Task, ahead?: Sent): Promise<Reply> {
    const { reply, used } = await this.attempt(task, ahead);
    const shouldRetry =
      used && this.setup.attachFile === undefined && this.retryPolicy.shouldRetry(reply, used.confirmedFailures);
    return shouldRetry ? this.retryInCleanJvm(task, reply, used) : reply;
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
  private async attempt(task: Task, ahead?: Sent): Promise<{ reply: Reply; used?: WarmWorker }> {
    const { setup } = this;
    const sent = ahead?.term === this.lease.term ? ahead : await this.sendInTurn(task);
    const reply = await sent.reply;
    if (!reply) return this.attempt(task);
    const { worker, wasClean } = sent;
    const used = wasClean ? undefined : worker;

    if (this.lease.isFlat && setup.fixedInputs && setup.attachFile === undefined && !isFailure(reply)) {
      // A flat JVM keeps the user's static state, so only its first answer counts. Failures may share one.
      this.isFlatJvmSpent = true;
      return used ? this.attempt(task) : { reply };
    }
    const isolation = reply.kind === "response" && this.isolationFor(reply.response, worker.spec.launch.workingDir);
    if (!isolation) return { reply, used };
    await this.changeIsolation(isolation);
    return this.attempt(task);
  }

  private async changeIsolation(isolation: Isolation): Promise<void> {
    await this.lease.release();
    this.lease = new Lease(this.setup, { ...this.lease.requirements, isolation }, this.pool, this.context);
  }

  /** Returns the stricter isolation to retry with, if sharing the JVM may have changed the response. */
  private isolationFor({ thrown, reads = [] }: Response, workingDir: string): Isolation | undefined {
    if (this.lease.isFlat) return undefined;
    if (thrown && CLASS_LOADING_FAILURE.test(`${thrown.message} ${thrown.stack}`)) {
      this.context.log(`Trying again in a JVM of its own, which is slower, after: ${thrown.stack ?? thrown.message}`);
      return "flat";
    }
    return workingDir !== this.setup.start.moduleDir && reads.some(dependsOnWorkingDir) ? "local" : undefined;
  }

  private outcomeOf<T>(reply: Reply, pick: (response: Response) => T | undefined): Outcome<T> {
    const { previewTimeoutSeconds, root, target } = this.setup;
    const value = reply.kind === "response" ? pick(reply.response) : undefined;
    const output = reply.kind === "response" ? reply.response.output : reply.printed;
    const reads = reply.kind === "response" ? reply.response.reads : undefined;
    if (value !== undefined) return { ok: true, value, output, reads };
    const failure = explainFailure(reply, previewTimeoutSeconds);
    return { ok: false, failure: withSourceLocation(failure, root, target.sources), output, reads };
  }
}

function withRetryWarning(reply: Reply, { message }: Failure): Reply {
  if (reply.kind !== "response" || !reply.response.render) return reply;
  const { render, reads = [] } = reply.response;
  const warning = `The preview failed after others in the same JVM, and rendered in a new one. At first: ${message}`;
  const untraced: Read = { kind: "untraced", name: "state that an earlier preview can break" };
  const warnings = [...render.warnings, warning];
  return { ...reply, response: { ...reply.response, render: { ...render, warnings }, reads: [...reads, untraced] } };
}
