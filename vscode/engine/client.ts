import { ExitCode, RunError } from "../../src/lib/errors.ts";
import { untilAborted } from "../../src/lib/timers.ts";
import { failed, type Outcome } from "../../src/pipeline/judge/outcome.ts";
import type { Progress } from "../../src/runtime/context.ts";
import { runAt, VersionMismatchError } from "../../src/runtime/daemon/client.ts";
import type { Commands } from "../../src/schema/options/commands.ts";
import type { EngineProcess } from "./process.ts";

const ATTEMPTS = 2;

export type Command = "list" | "render" | "verify" | "record" | "approve" | "a11y";

export interface Surroundings {
  start(): EngineProcess;
  /** Why this project's build and code must not run, if so. */
  refusal(root: string): RunError | undefined;
  log(line: string): void;
}

export interface Following {
  signal: AbortSignal;
  progress?(update: Progress): void;
}

/** The extension's only way to the engine. The process lives while it is kept warm or a command runs. */
export class EngineClient {
  private current?: EngineProcess;
  private running = 0;
  private isKeptWarm = false;

  constructor(private readonly surroundings: Surroundings) {}

  /** Throws only when the run was cancelled. */
  async run<Name extends Command>(
    name: Name,
    options: Commands[Name] & { project: string; compiled?: never },
    following: Following,
  ): Promise<Outcome> {
    const refusal = name === "list" ? undefined : this.surroundings.refusal(options.project);
    if (refusal) return failed(refusal);
    this.running++;
    try {
      return await this.runWithRestart(name, options, following);
    } catch (error) {
      following.signal.throwIfAborted();
      if (!(error instanceof VersionMismatchError)) return failed(error);
      // The extension's files were replaced while it was running.
      return failed(new RunError(error.exitCode, error.message, "Reload the window to finish the update."));
    } finally {
      this.running--;
      this.stopIfUnwanted();
    }
  }

  keepWarm(isKeptWarm: boolean): void {
    this.isKeptWarm = isKeptWarm;
    this.stopIfUnwanted();
  }

  /** The next command starts another. */
  async stop(engine = this.current): Promise<void> {
    if (engine === this.current) this.current = undefined;
    await engine?.stop();
  }

  private async runWithRestart<Name extends Command>(
    name: Name,
    options: Commands[Name],
    { signal, progress = () => {} }: Following,
  ): Promise<Outcome> {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      signal.throwIfAborted();
      this.current ??= this.start();
      const engine = this.current;
      const address = await untilAborted(engine.address, signal);
      const outcome = await runAt<Outcome>(address, name, options, { signal, progress, log: this.surroundings.log });
      if (outcome) return outcome;
      await this.stop(engine);
    }
    throw new RunError(ExitCode.environment, "The engine ended before it answered.", "The log may say why.");
  }

  private start(): EngineProcess {
    const engine = this.surroundings.start();
    engine.address.catch(() => this.stop(engine));
    return engine;
  }

  private stopIfUnwanted(): void {
    if (!this.isKeptWarm && this.running === 0) void this.stop();
  }
}
