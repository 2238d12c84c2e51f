import { type CallOptions, type CommandName, openProject } from "../../src/api/index.ts";
import { splitCaller } from "../../src/frontends/cli/caller-flags.ts";

/** Runs one command through the API as the command line would, hidden flags included, and takes its document apart. */
export async function runCommand(name: CommandName, flags: object, call: CallOptions = {}) {
  const { caller, options } = splitCaller(flags);
  const project = await openProject(undefined, { isOneBuild: true, usesSidecar: false });
  try {
    const { exitCode, ...result } = await project.run(name, options, { caller, ...call });
    return { result, exitCode };
  } finally {
    await project.close();
  }
}
