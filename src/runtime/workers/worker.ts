import { existsSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { discardFolder, readIfPresent } from "../../lib/files.ts";
import { pixelHashOfFile } from "../../lib/image/bitmap.ts";
import { timerMillis } from "../../lib/timers.ts";
import type { Request, Response } from "../../schema/wire/worker.ts";
import type { RunContext } from "../context.ts";
import { type Listener, listenForWorker } from "./channel.ts";
import type { JvmLaunch } from "./jvm.ts";
import { borrowJvm, type JvmProcess, spawnJvm } from "./process.ts";

const KEPT_OUTPUT_LENGTH = 2000;
const LAST_WORDS_MILLIS = 2000;
/** A warm JVM is worth more than a cancellation that takes effect at once. */
const GRACE_MILLIS = 1500;

/** What the preview had printed and where it was, as far as the JVM could still tell. */
interface LastWords {
  printed?: string;
  stack?: string;
  /** Of its thread, such as `RUNNABLE` or `BLOCKED`. */
  state?: string;
}

export type Answer =
  | { kind: "response"; response: Response }
  | ({ kind: "timeout" } & LastWords)
  /** `ending` is an exit code or a signal; `output` is the last that the JVM printed. */
  | ({ kind: "died"; ending: string; output: string } & LastWords);

/** One JVM, which answers one request at a time. */
export class Worker {
  readonly scratchDir = mkdtempSync(join(tmpdir(), "composeproof-"));
  /** False once it has ended, or has left a request unanswered. */
  isSound = true;
  private readonly jvm: JvmProcess;
  private readonly died: Promise<Answer>;
  private death?: Answer;
  /** Not a race with `died`, which would keep every answer for as long as the JVM lives. */
  private onDeath?: (death: Answer) => void;
  private log?: RunContext["log"];

  /** With `attachFile`, the first JVM is not launched: see `borrowJvm`. There is only one to borrow. */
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
    this.died = this.jvm.ended.then((ending) => {
      this.isSound = false;
      this.death = { kind: "died", ending, output: output.trim() };
      this.onDeath?.(this.death);
      return this.death;
    });
  }

  get pid(): number | undefined {
    return this.jvm.pid;
  }

  async ask(request: Request, timeoutSeconds: number, context: RunContext): Promise<Answer> {
    const { signal } = context;
    signal.throwIfAborted();
    this.log = context.log;
    const timers: NodeJS.Timeout[] = [];
    const cancel = (): void => void timers.push(setTimeout(this.jvm.kill, this.isLasting ? GRACE_MILLIS : 0));
    signal.addEventListener("abort", cancel);
    try {
      const answer = await new Promise<Answer>((resolve, reject) => {
        timers.push(setTimeout(() => resolve({ kind: "timeout" }), timerMillis(timeoutSeconds)));
        this.onDeath = resolve;
        if (this.death) resolve(this.death);
        this.exchange(request).then(resolve, reject);
      });
      if (answer.kind !== "response" || answer.response.spoiled || answer.response.thrown?.fatal) this.isSound = false;
      signal.throwIfAborted();
      return answer.kind === "response" ? answer : { ...answer, ...(await this.lastWords()) };
    } finally {
      signal.removeEventListener("abort", cancel);
      timers.forEach(clearTimeout);
      this.log = undefined;
    }
  }

  async stop(): Promise<void> {
    this.jvm.kill();
    this.listener.close();
    await this.died;
    discardFolder(this.scratchDir);
  }

  private async lastWords(): Promise<LastWords> {
    this.jvm.askToEnd();
    await Promise.race([this.died, sleep(LAST_WORDS_MILLIS, undefined, { ref: false })]);
    const read = (name: string): string | undefined =>
      readIfPresent(join(this.scratchDir, name))?.toString() || undefined;
    return { printed: read("output.txt"), stack: read("stack.txt"), state: read("state.txt") };
  }

  private async exchange(request: Request): Promise<Answer> {
    const channel = await this.listener.connected;
    channel.send(JSON.stringify(request));
    for (;;) {
      const response = parseResponse(await channel.receive());
      if (!response) {
        this.jvm.onHangUp?.();
        return this.died;
      }
      if (!response.toHash) return { kind: "response", response };
      channel.send(pixelHashOfFile(response.toHash));
    }
  }
}

/** A dying JVM leaves no line, or a part of one. */
function parseResponse(line: string | undefined): Response | undefined {
  try {
    return JSON.parse(line ?? "");
  } catch {
    return undefined;
  }
}
