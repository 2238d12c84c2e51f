// How every front end reaches the engine: in the project's sidecar process if it has one, else in this process.

import { messageOf } from "../lib/errors.ts";
import { readJsonOrNothing } from "../lib/files.ts";
import type { Outcome } from "../pipeline/judge/outcome.ts";
import type { RunContext } from "../runtime/context.ts";
import { runAt } from "../runtime/daemon/client.ts";
import { currentProcess, launchProcess } from "../runtime/daemon/launch.ts";
import type { Address } from "../runtime/daemon/protocol.ts";
import { hasSidecar } from "../runtime/daemon/sidecar-folder.ts";
import { environmentOf } from "../runtime/environment.ts";
import { findProjectRoot } from "../runtime/gradle/project-root.ts";
import type { Holdings } from "../runtime/holdings.ts";
import type { Commands, VerifyOptions } from "../schema/options/commands.ts";
import { type CommandName, needsJvm } from "./command-kinds.ts";

export interface Engine {
  /** Throws only when the run was cancelled. Commands that build or render wait for one another. */
  run<Name extends CommandName>(name: Name, options: Commands[Name], context: RunContext): Promise<Outcome>;
  /** Ends this process's JVMs. The sidecar's stay. */
  close(): Promise<void>;
}

/** `new Holdings(true)` keeps the model, workers and a compiler warm between commands. */
export function openEngine(holdings: Holdings): Engine {
  const local = localEngine(holdings);
  return {
    run: async (name, options, context) =>
      (await runElsewhere(name, options, context)) ?? local.run(name, options, context),
    close: local.close,
  };
}

export function localEngine(holdings: Holdings): Engine {
  return {
    async run(name, options, context) {
      // Imported late: a command that the sidecar serves needs none of it.
      const { runCommand } = await import("./run-command.ts");
      return runCommand(name, options, { ...context, env: environmentOf(context), holdings });
    },
    close: () => holdings.close(),
  };
}

/** Undefined when there is no other process for it, or that one cannot be reached. */
async function runElsewhere<Name extends CommandName>(
  name: Name,
  options: Commands[Name],
  context: RunContext,
): Promise<Outcome | undefined> {
  if (!needsJvm(name, options)) return undefined;
  const { project, host, attach, base } = options as VerifyOptions;
  // Another revision's workers would be of no use later, and a borrowed JVM waits for this very process.
  if (attach !== undefined || base !== undefined) return undefined;
  try {
    const root = findProjectRoot(project);
    const runThere = (address?: Address): Promise<Outcome | undefined> | undefined =>
      address && runAt(address, name, options, context);
    if (!hasSidecar(root)) return await runThere(host === undefined ? undefined : readJsonOrNothing<Address>(host));
    const outcome = (await runThere(currentProcess(root))) ?? (await runThere(await launchProcess(root)));
    if (!outcome) context.log("The sidecar's process did not answer. See .composeproof/process.log.");
    return outcome;
  } catch (error) {
    context.signal.throwIfAborted();
    context.log(`Running without a background process: ${messageOf(error)}`);
    return undefined;
  }
}
