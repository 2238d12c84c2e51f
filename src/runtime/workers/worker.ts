import { existsSync, mkdtempSync } from "node:fs";
import { join } from "node:path";
import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import { Mutex } from "async-mutex";
import { discardFolder, readIfPresent } from "../../lib/files.ts";
import { timerMillis, untilAborted } from "../../lib/timers.ts";
import { temporaryFolderForJava } from "../../lib/windows-paths.ts";
import type { ScanRequest, ScanResult } from "../../schema/wire/scan.ts";
import type { Request, Response } from "../../schema/wire/worker.ts";
import type { RunContext } from "../context.ts";
import { Answers } from "./answers.ts";
import { type Listener, listenForWorker } from "./channel.ts";
import type { JvmLaunch } from "./jvm.ts";
import { borrowJvm, type JvmProcess, spawnJvm } from "./process.ts";

/** `Channel.kt` acts on this line even while a preview hangs. */
const EXIT_LINE = "exit";
/** Tells an answer from a request that is waiting for its turn. */
const ANSWER_PREFIX = "answer ";
const KEPT_OUTPUT_LENGTH = 2000;
const SHUTDOWN_WAIT_MILLIS = 2000;
/** A cancelled request gets this long to finish, since killing a warm JVM would slow the next command. */
const CANCEL_GRACE_MILLIS = 1500;

/** What the preview had printed and where it was running, as the JVM recorded them while shutting down. */
interface Diagnostics {
  printed?: string;
  stack?: string;
  /** The state of the preview's thread, such as `RUNNABLE` or `BLOCKED`. */
  state?: string;
}

export type Reply =
  | { kind: "response"; response: Response }
  | ({ kind: "timeout" } & Diagnostics)
  /** `ending` is an exit code or a signal; `output` is the last that the JVM printed. */
  | ({ kind: "died"; ending: string; output: string } & Diagnostics);

/** One JVM, which answers requests one at a time and in order. */
export class Worker {
  readonly scratchDir = mkdtempSync(join(temporaryFolderForJava(), "composeproof-"));
  /** False once the JVM has ended, missed a response or reported that its state is corrupt. */
  isHealthy = true;
  private readonly answers = new Answers(this.scratchDir);
  private readonly turns = new Mutex();
  private readonly aside = new Mutex();
  private readonly jvm: JvmProcess;
  private readonly died: Promise<Reply>;
  private death?: Reply;
  /** A callback is used instead of racing `died`, since each race would retain its response for the life of the JVM. */
  private onDeath?: (death: Reply) => void;
  private log?: RunContext["log"];

  /** With `attachFile`, the first worker attaches to the debugged JVM (see `borrowJvm`). Later ones are launched. */
  static async launch(
    launch: JvmLaunch,
    env: NodeJS.ProcessEnv,
    isLasting: boolean,
    attachFile?: string,
  ): Promise<Worker> {
    const listener = await listenForWorker();
    try {
      return new Worker(launch, env, isLasting, listener, attachFile);
    } catch (error) {
      listener.close();
      throw error;
    }
  }

  private constructor(
    readonly launch: JvmLaunch,
    readonly env: NodeJS.ProcessEnv,
    /** Whether it is kept for later commands, and so gets time to finish a request that is cancelled. */
    readonly isLasting: boolean,
    private readonly listener: Listener,
    attachFile: string | undefined,
  ) {
    let output = "";
    const setting = {
      scratchDir: this.scratchDir,
      env,
      values: { ...listener.env, COMPOSEPROOF_SCRATCH: this.scratchDir },
      print: (text: string): void => {
        output = (output + text).slice(-KEPT_OUTPUT_LENGTH);
        this.log?.(text.trimEnd());
      },
    };
    const canBorrow = attachFile !== undefined && !existsSync(attachFile);
    this.jvm = canBorrow ? borrowJvm(attachFile, launch, setting) : spawnJvm(launch, setting);
    this.died = this.jvm.ended.then(async (ending) => {
      this.isHealthy = false;
      await readSockets();
      this.death = { kind: "died", ending, output: output.trim() };
      this.onDeath?.(this.death);
      return this.death;
    });
  }

  get pid(): number | undefined {
    return this.jvm.pid;
  }

  /** For a JVM that has no other request. */
  async ask(request: Request, timeoutSeconds: number, context: RunContext): Promise<Reply> {
    this.send(request, context);
    return this.turns.runExclusive(() => this.awaitReply(timeoutSeconds, context));
  }

  /**
   * Sends the request at once, though the JVM may be busy. Its time starts when the earlier ones are answered. It gives
   * undefined if one of those left the JVM unhealthy, since its reply would then say nothing about this request.
   */
  async enqueue(request: Request, timeoutSeconds: number, context: RunContext): Promise<Reply | undefined> {
    if (!this.turns.isLocked()) return this.ask(request, timeoutSeconds, context);
    this.send(request, context);
    return this.turns.runExclusive(() => (this.isHealthy ? this.awaitReply(timeoutSeconds, context) : undefined));
  }

  /**
   * Scans while the JVM starts its renderer. Undefined if that fails in any way or takes too long, and while a scan that
   * was cancelled is still running.
   */
  async scanAside(scan: ScanRequest, timeoutSeconds: number, { signal }: RunContext): Promise<ScanResult | undefined> {
    if (this.aside.isLocked()) return undefined;
    const replied = this.aside.runExclusive(async () => (await this.listener.connected).askAside(JSON.stringify(scan)));
    const timer = new AbortController();
    const timedOut = sleep(timerMillis(timeoutSeconds), undefined, { signal: timer.signal });
    try {
      return parseLine(await untilAborted(Promise.race([replied, this.died.then(() => undefined), timedOut]), signal));
    } finally {
      timer.abort();
    }
  }

  /** Resolves once no request is left, when `isHealthy` has the last word on each. */
  whenIdle(): Promise<void> {
    return this.turns.runExclusive(() => {});
  }

  kill(): void {
    this.isHealthy = false;
    this.jvm.kill();
  }

  async stop(): Promise<void> {
    this.kill();
    this.listener.close();
    await this.died;
    discardFolder(this.scratchDir);
  }

  private send(request: Request, { signal }: RunContext): void {
    signal.throwIfAborted();
    void this.listener.connected.then((channel) => channel.send(JSON.stringify(request)));
  }

  private async awaitReply(timeoutSeconds: number, context: RunContext): Promise<Reply> {
    const { signal } = context;
    this.log = context.log;
    const timers: NodeJS.Timeout[] = [];
    const cancel = (): void => void timers.push(setTimeout(this.jvm.kill, this.isLasting ? CANCEL_GRACE_MILLIS : 0));
    signal.addEventListener("abort", cancel);
    if (signal.aborted) cancel();
    try {
      const reply = await new Promise<Reply>((resolve, reject) => {
        timers.push(setTimeout(() => resolve({ kind: "timeout" }), timerMillis(timeoutSeconds)));
        this.onDeath = resolve;
        if (this.death) resolve(this.death);
        this.receive().then(resolve, reject);
      });
      if (reply.kind !== "response" || reply.response.spoiled || reply.response.thrown?.fatal) this.isHealthy = false;
      signal.throwIfAborted();
      return reply.kind === "response" ? reply : { ...reply, ...(await this.collectDiagnostics()) };
    } finally {
      signal.removeEventListener("abort", cancel);
      timers.forEach(clearTimeout);
      this.log = undefined;
    }
  }

  private async collectDiagnostics(): Promise<Diagnostics> {
    // A signal would not do, since on Windows it ends the JVM before that can record anything.
    void this.listener.connected.then((channel) => channel.send(EXIT_LINE));
    this.jvm.onHangUp?.();
    await Promise.race([this.died, sleep(SHUTDOWN_WAIT_MILLIS, undefined, { ref: false })]);
    const read = (name: string): string | undefined =>
      readIfPresent(join(this.scratchDir, name))?.toString() || undefined;
    return { printed: read("output.txt"), stack: read("stack.txt"), state: read("state.txt") };
  }

  private async receive(): Promise<Reply> {
    const channel = await this.listener.connected;
    for (;;) {
      const response = parseLine<Response>(await channel.receive());
      if (!response) {
        this.jvm.onHangUp?.();
        return this.died;
      }
      if (!response.question) return { kind: "response", response };
      channel.send(ANSWER_PREFIX + JSON.stringify(await this.answers.answer(response.question)));
    }
  }
}

/**
 * Waits for a whole turn of the event loop. A JVM may answer one request and die of the next, and its answer must be
 * read before its death is blamed on anything.
 */
async function readSockets(): Promise<void> {
  await setImmediate();
  await setImmediate();
}

/** Returns undefined for a missing or truncated line, which is what a dying JVM leaves. */
function parseLine<Message>(line: string | undefined): Message | undefined {
  try {
    return JSON.parse(line ?? "");
  } catch {
    return undefined;
  }
}
