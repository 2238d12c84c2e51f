import { COMMAND_MODULES } from "../commands/index.ts";
import type { Review } from "../commands/review/review.ts";
import type { Services } from "../pipeline/services.ts";
import type { RunContext } from "../runtime/context.ts";
import { Runtime } from "../runtime/runtime.ts";
import type { Caller } from "../schema/caller.ts";
import type { SharedOptions } from "../schema/options/shared.ts";
import type { Outcome } from "../schema/results/outcome.ts";
import { documentOf } from "../schema/results/outcome.ts";
import type { CommandResult, Document } from "../schema/results/results.ts";
import { accessFor, servicesFor } from "./callers.ts";
import { withChangesOnly } from "./changed-only.ts";
import type { CommandCall } from "./command-types.ts";
import { Profiler } from "./profiler.ts";

type Command = (options: CommandCall["options"], services: Services) => Promise<Outcome<CommandResult>>;

/** Runs commands in this process. */
export class LocalEngine {
  readonly runtime: Runtime;

  constructor(isLasting: boolean) {
    this.runtime = new Runtime(isLasting);
  }

  async run(
    { command, options, caller }: CommandCall,
    isQueued: boolean,
    context: RunContext,
  ): Promise<Document<CommandResult>> {
    const profiler = "profile" in options && options.profile ? new Profiler() : undefined;
    const services = (): Services => servicesFor(caller, this.runtime, profiler?.watching(context) ?? context);
    const work = (): Promise<Outcome<CommandResult>> => runCommand({ command, options }, services());
    const { result, exitCode } = await (isQueued
      ? this.runtime.enqueue(accessFor(caller), context.signal, work)
      : work());
    const changedOnly = "changedOnly" in options && options.changedOnly;
    const shown = changedOnly ? withChangesOnly(result, command) : result;
    return documentOf({ result: profiler ? { ...shown, profile: profiler.finish() } : shown, exitCode });
  }

  async review(options: SharedOptions, caller: Caller, context: RunContext): Promise<Review> {
    const { openReview } = await import("../commands/review/review.ts");
    const review = await openReview(options, servicesFor(caller, this.runtime, context));
    return {
      ...review,
      render: (request) => this.runtime.enqueue(accessFor(caller), context.signal, () => review.render(request)),
    };
  }
}

async function runCommand(
  { command, options }: Pick<CommandCall, "command" | "options">,
  services: Services,
): Promise<Outcome<CommandResult>> {
  // The options were checked against this command's flags.
  const run = (await COMMAND_MODULES[command]()).default as Command;
  if (!("shows" in options) || options.shows === undefined) return run(options, services);
  const { runShowing } = await import("../commands/shows.ts");
  // Only the compiled list has every id that a render gives.
  const compiled = command === "list" || undefined;
  return runShowing(options.shows, options, services, (id) => run({ ...options, id, compiled }, services));
}
