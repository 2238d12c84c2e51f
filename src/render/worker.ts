import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { execa } from "execa";
import type { RunContext } from "../shared/context.ts";
import { timerMillis } from "../shared/timers.ts";
import type { Request, Response } from "../wire/worker.ts";
import { type Listener, listenForWorker } from "./channel.ts";
import { argumentFile, type JvmLaunch, jvmArguments } from "./jvm.ts";

const KEPT_OUTPUT_LENGTH = 2000;

export type Answer =
  | { kind: "response"; response: Response }
  | { kind: "timeout" }
  /** `ending` is an exit code or a signal; `output` is the last that the JVM printed. */
  | { kind: "died"; ending: string; output: string };

/** One JVM, which answers one request at a time. */
export class Worker {
  readonly scratchDir = mkdtempSync(join(tmpdir(), "composeproof-"));
  private readonly kill: () => void;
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
      env: { ...listener.env, ...(process.platform === "linux" && { LC_ALL: "C.UTF-8" }) },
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
      return answer;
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
