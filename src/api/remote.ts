import { messageOf } from "../lib/errors.ts";
import { readJsonOrNothing } from "../lib/files.ts";
import type { RunContext } from "../runtime/context.ts";
import type { Address } from "../runtime/daemon/protocol.ts";
import { hasSidecar } from "../runtime/daemon/sidecar-folder.ts";
import { findProjectRoot } from "../runtime/gradle/project-root.ts";
import type { Caller } from "../schema/caller.ts";
import type { CommandResult, Document } from "../schema/results/results.ts";
import type { CommandCall } from "./command-types.ts";

/**
 * Runs a command in the project's sidecar process, or in the process that a Gradle build keeps for its tasks.
 * Undefined when there is neither, or it cannot be reached.
 */
export async function runElsewhere(
  call: CommandCall,
  context: RunContext,
): Promise<Document<CommandResult> | undefined> {
  const { caller, options } = call;
  // A borrowed JVM waits for this very process, and another revision's workers would be of no use later.
  if (caller.kind === "debugger" || ("base" in options && options.base !== undefined)) return undefined;

  const runThere = async (address: Address | undefined): Promise<Document<CommandResult> | undefined> => {
    if (!address) return undefined;
    const { runAt } = await import("../runtime/daemon/client.ts");
    return runAt(address, call, context);
  };
  try {
    const root = findProjectRoot(options.project);
    if (!hasSidecar(root)) return await runThere(hostOf(caller));

    const { currentProcess, launchProcess } = await import("../runtime/daemon/launch.ts");
    const document = (await runThere(currentProcess(root))) ?? (await runThere(await launchProcess(root)));
    if (!document) context.log("The sidecar's process did not answer. See .composeproof/process.log.");
    return document;
  } catch (error) {
    context.signal.throwIfAborted();
    context.log(`Running without a background process: ${messageOf(error)}`);
    return undefined;
  }
}

function hostOf(caller: Caller): Address | undefined {
  const file = caller.kind === "gradle-task" ? caller.hostFile : undefined;
  return file === undefined ? undefined : readJsonOrNothing<Address>(file);
}
