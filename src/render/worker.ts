import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { execa } from "execa";
import type { RunContext } from "../shared/context.ts";
import { readIfPresent } from "../shared/files.ts";
import { timerMillis } from "../shared/timers.ts";
import type { Request, Response } from "../wire/worker.ts";
import { type Listener, listenForWorker } from "./channel.ts";
import { argumentFile, type JvmLaunch, jvmArguments } from "./jvm.ts";

const KEPT_OUTPUT_LENGTH = 2000;
const LAST_WORDS_MILLIS = 2000;

/** What the preview had printed and where it was, as far as the JVM could still tell. */
interface LastWords {
  printed?: string;
  stack?: string;
}

export type Answer =
  | { kind: "response"; response: Response }
  | ({ kind: "timeout" } & LastWords)
  /** `ending` is an exit code or a signal; `output` is the last that the JVM printed. */
  | ({ kind: "died"; ending: string; output: string } & LastWords);

/** One JVM, which answers one request at a time. */
export class Worker {
  readonly scratchDir = mkdtempSync(join(tmpdir(), "composeproof-"));
  private readonly kill: () => void;
  private readonly askToEnd: () => void;
  private readonly died: Promise<Answer>;

  static async launch(launch: JvmLaunch, context: RunContext): Promise<Worker> {
    const listener = await listenForWorker();
    try {
      context.signal.throwIfAborted();
      return new Worker(launch, listener, context);
    } catch (error) {
      listener.close();
      throw error;
    }
  }

  private constructor(
    launch: JvmLaunch,
    private readonly listener: Listener,
    private readonly context: RunContext,
  ) {
    const argumentsPath = join(this.scratchDir, "arguments.txt");
    writeFileSync(argumentsPath, argumentFile(jvmArguments(launch, this.scratchDir)));
    const jvm = execa(launch.target.javaExecutable, [`@${argumentsPath}`], {
      cwd: launch.workingDir,
      // Under the POSIX locale a JVM cannot open a class file with a non-Latin name.
      env: {
        ...listener.env,
        COMPOSEPROOF_SCRATCH: this.scratchDir,
        ...(process.platform === "linux" && { LC_ALL: "C.UTF-8" }),
      },
      stdin: "ignore",
      buffer: false,
      reject: false,
    });
    let output = "";
    for (const stream of [jvm.stdout, jvm.stderr]) {
      stream.setEncoding("utf8").on("data", (text: string) => {
        output = (output + text).slice(-KEPT_OUTPUT_LENGTH);
        context.log(text.trimEnd());
      });
    }
    this.askToEnd = () => jvm.kill("SIGTERM");
    this.kill = () => {
      jvm.kill("SIGKILL");
      // A process that a preview started may hold the pipes open.
      jvm.stdout.destroy();
      jvm.stderr.destroy();
    };
    context.signal.addEventListener("abort", this.kill);
    this.died = jvm.then(({ exitCode, signal, shortMessage }) => ({
      kind: "died",
      ending: signal ?? (exitCode === undefined ? `${shortMessage}` : `exit code ${exitCode}`),
      output: output.trim(),
    }));
  }

  /** After any answer but a response, the worker is of no more use. */
  async ask(request: Request, timeoutSeconds: number): Promise<Answer> {
    let timer: NodeJS.Timeout | undefined;
    const timeout = new Promise<Answer>((resolve) => {
      timer = setTimeout(() => resolve({ kind: "timeout" }), timerMillis(timeoutSeconds));
    });
    try {
      const answer = await Promise.race([this.exchange(request), this.died, timeout]);
      this.context.signal.throwIfAborted();
      return answer.kind === "response" ? answer : { ...answer, ...(await this.lastWords()) };
    } finally {
      clearTimeout(timer);
    }
  }

  async stop(): Promise<void> {
    this.context.signal.removeEventListener("abort", this.kill);
    this.kill();
    this.listener.close();
    await this.died;
    rmSync(this.scratchDir, { recursive: true, force: true, maxRetries: 3 });
  }

  private async lastWords(): Promise<LastWords> {
    this.askToEnd();
    await Promise.race([this.died, sleep(LAST_WORDS_MILLIS, undefined, { ref: false })]);
    const read = (name: string): string | undefined =>
      readIfPresent(join(this.scratchDir, name))?.toString() || undefined;
    return { printed: read("output.txt"), stack: read("stack.txt") };
  }

  private async exchange(request: Request): Promise<Answer> {
    const channel = await this.listener.connected;
    channel.send(JSON.stringify(request));
    const line = await channel.receive();
    try {
      return { kind: "response", response: JSON.parse(line ?? "") };
    } catch {
      // A dying JVM leaves no line, or a part of one.
      return this.died;
    }
  }
}
