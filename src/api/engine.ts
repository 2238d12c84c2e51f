import type { Review } from "../commands/review/review.ts";
import type { RunContext } from "../runtime/context.ts";
import type { RuntimeStatus } from "../runtime/runtime.ts";
import type { Caller } from "../schema/caller.ts";
import type { SharedOptions } from "../schema/options/shared.ts";
import { documentOf, failed } from "../schema/results/outcome.ts";
import type { CommandResult, Document } from "../schema/results/results.ts";
import { checkedSpec, isQueuedWith } from "./check-options.ts";
import type { CommandCall, CommandName, DocumentOf, OptionsOf } from "./command-types.ts";
import { discardVerdict } from "./earlier-verdict.ts";
import type { LocalEngine } from "./local-engine.ts";
import { runElsewhere } from "./remote.ts";
import type { CallOptions, OpenOptions } from "./types.ts";
import type { Round, WatchedCommands } from "./watch/watch.ts";

/** Runs the calls of one open project: in the background process that serves it, or else in this one. */
export class Engine {
  private readonly closing = new AbortController();
  private readonly running = new Set<Promise<unknown>>();
  private startedHere?: Promise<LocalEngine>;

  constructor(private readonly open: OpenOptions) {}

  run<Name extends CommandName>(name: Name, options: OptionsOf<Name>, given: CallOptions): Promise<DocumentOf<Name>> {
    const { caller = USER } = given;
    const document = this.track(given, (context) => this.runCommand({ command: name, options, caller }, context));
    // The generated methods say which command gives which document.
    return document as Promise<DocumentOf<Name>>;
  }

  watch(options: SharedOptions, show: (round: Round) => void, given: CallOptions): Promise<Document<CommandResult>> {
    return this.track(given, async (context) => {
      const { watch } = await import("./watch/watch.ts");
      const commands: WatchedCommands = {
        list: (asked = {}, call = {}) => this.run("list", asked, { ...call, caller: given.caller }),
        render: (asked = {}, call = {}) => this.run("render", asked, { ...call, caller: given.caller }),
      };
      return orFailure(context, () => watch(commands, options, context, show));
    });
  }

  async review(options: SharedOptions, given: CallOptions): Promise<Review> {
    const local = await this.local();
    const review = await local.review(options, given.caller ?? USER, this.contextOf(given));
    return { ...review, render: (request) => this.track(given, () => review.render(request)) };
  }

  async status(): Promise<RuntimeStatus> {
    return (await this.local()).runtime.status;
  }

  async close(): Promise<void> {
    this.closing.abort(new Error("The project is closed."));
    // At the same time, since ending the JVMs also ends the requests that wait for them.
    const local = await this.startedHere;
    await Promise.all([Promise.allSettled(this.running), local?.runtime.close()]);
  }

  private runCommand(call: CommandCall, context: RunContext): Promise<Document<CommandResult>> {
    return orFailure(context, async () => {
      // The command does so too, but it may be refused, or cancelled while it waits for its turn.
      if (call.command === "verify" && call.caller.kind === "user") discardVerdict("verify", call.options);
      context.signal.throwIfAborted();
      const isQueued = isQueuedWith(checkedSpec(call.command, call.options), call.options);
      const elsewhere = isQueued && this.open.usesSidecar !== false ? await runElsewhere(call, context) : undefined;
      return elsewhere ?? (await this.local()).run(call, isQueued, context);
    });
  }

  /** Loaded late, since a command that the sidecar serves needs none of it. */
  private local(): Promise<LocalEngine> {
    this.closing.signal.throwIfAborted();
    this.startedHere ??= import("./local-engine.ts").then((it) => new it.LocalEngine(!this.open.isOneBuild));
    return this.startedHere;
  }

  /** Lets `close` cancel the work and wait for it. */
  private async track<T>(given: CallOptions, work: (context: RunContext) => Promise<T>): Promise<T> {
    const context = this.contextOf(given);
    const done = work(context);
    this.running.add(done);
    try {
      return await done;
    } finally {
      this.running.delete(done);
    }
  }

  private contextOf({
    signal,
    progress = () => {},
    log = () => {},
    announce,
    readsFrom,
    env,
  }: CallOptions): RunContext {
    const signals = signal ? [signal, this.closing.signal] : [this.closing.signal];
    return { signal: AbortSignal.any(signals), progress, log, announce, readsFrom, env };
  }
}

const USER: Caller = { kind: "user" };

/** Throws only when the work was cancelled. */
async function orFailure(
  { signal }: RunContext,
  work: () => Promise<Document<CommandResult>>,
): Promise<Document<CommandResult>> {
  try {
    return await work();
  } catch (error) {
    signal.throwIfAborted();
    return documentOf(failed(error));
  }
}
