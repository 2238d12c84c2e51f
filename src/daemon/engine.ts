// How every front end reaches the engine: in the project's sidecar process if it has one, else in this process.
import { type CommandName, needsJvm } from "../engine/command-kinds.ts";
import type { Outcome } from "../engine/outcome.ts";
import { findProjectRoot } from "../model/project-root.ts";
import type { Commands, VerifyOptions } from "../options/commands.ts";
import type { RunContext } from "../shared/context.ts";
import { environmentOf } from "../shared/environment.ts";
import { messageOf } from "../shared/errors.ts";
import { readJsonOrNothing } from "../shared/files.ts";
import type { Holdings } from "../shared/holdings.ts";
import { hasSidecar } from "../sidecar/locations.ts";
import { runAt } from "./client.ts";
import { currentProcess, launchProcess } from "./launch.ts";
import type { Address } from "./protocol.ts";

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
      const { runCommand } = await import("../engine/commands.ts");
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
