import type { OptionsOf } from "../../src/api/command-types.ts";
import { ExitCode, RunError } from "../../src/lib/errors.ts";
import { untilAborted } from "../../src/lib/timers.ts";
import type { Progress } from "../../src/runtime/context.ts";
import { runAt, VersionMismatchError } from "../../src/runtime/daemon/client.ts";
import type { Layout } from "../../src/schema/results/layout.ts";
import { failed, type Outcome } from "../../src/schema/results/outcome.ts";
import type { Document, PreviewsResult, ReportedRun } from "../../src/schema/results/results.ts";
import type { EngineProcess } from "./process.ts";

const ATTEMPTS = 2;

export type Command = "list" | "render" | "verify" | "approve" | "examine";

/** What any of those commands takes. The engine refuses an option that is not the command's own. */
export type Options = OptionsOf<"examine"> & Pick<OptionsOf<"verify">, "tolerance">;

/** What any of them answers. Only `examine` has layouts. */
export type Answer = Outcome<ReportedRun & { layouts?: Layout[] }>;

export interface EngineClientDependencies {
  start(): EngineProcess;
  /** The reason not to run this project's build and code, if there is one. */
  refusal(root: string): RunError | undefined;
  log(line: string): void;
}

export interface RunControls {
  signal: AbortSignal;
  progress?(update: Progress): void;
}

/** Runs the extension's commands in an engine process, which lives while it is kept warm or a command runs. */
export class EngineClient {
  private current?: EngineProcess;
  private running = 0;
  private isKeptWarm = false;

  constructor(private readonly deps: EngineClientDependencies) {}

  /** Throws only when the run was cancelled. */
  async run(name: Command, options: Options & { project: string }, controls: RunControls): Promise<Answer> {
    const refusal = name === "list" ? undefined : this.deps.refusal(options.project);
    if (refusal) return failed(refusal);
    this.running++;
    try {
      return await this.runWithRestart(name, options, controls);
    } catch (error) {
      controls.signal.throwIfAborted();
      if (!(error instanceof VersionMismatchError)) return failed(error);
      // The extension's files were replaced while it was running.
      return failed(new RunError(error.exitCode, error.message, "Reload the window to finish the update."));
    } finally {
      this.running--;
      this.stopIfIdle();
    }
  }

  keepWarm(isKeptWarm: boolean): void {
    this.isKeptWarm = isKeptWarm;
    this.stopIfIdle();
  }

  /** Ends the process. The next command starts a new one. */
  async stop(engine = this.current): Promise<void> {
    if (engine === this.current) this.current = undefined;
    await engine?.stop();
  }

  private async runWithRestart(
    name: Command,
    options: Options,
    { signal, progress = () => {} }: RunControls,
  ): Promise<Answer> {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      signal.throwIfAborted();
      this.current ??= this.start();
      const engine = this.current;
      const address = await untilAborted(engine.address, signal);
      const request = { command: name, options, caller: { kind: "editor" } } as const;
      const result = await runAt<Document<PreviewsResult>>(address, request, { signal, progress, log: this.deps.log });
      if (result) return { result, exitCode: result.exitCode };
      await this.stop(engine);
    }
    throw new RunError(ExitCode.environment, "The engine ended before it answered.", "The log may say why.");
  }

  private start(): EngineProcess {
    const engine = this.deps.start();
    engine.address.catch(() => this.stop(engine));
    return engine;
  }

  private stopIfIdle(): void {
    if (!this.isKeptWarm && this.running === 0) void this.stop();
  }
}
