// How a tool reaches the engine.

import type { CommandName } from "../../api/command-kinds.ts";
import type { Engine } from "../../api/engine.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import type { Outcome } from "../../pipeline/judge/outcome.ts";
import type { RunContext } from "../../runtime/context.ts";
import type { Commands } from "../../schema/options/commands.ts";
import type { RunResult } from "../../schema/results/results.ts";

/** One call of a tool. */
export interface Call {
  /** Of the Gradle project. */
  root: string;
  engine: Engine;
  context: RunContext;
}

/** Runs an engine command in the call's project. Throws a failure of the run as a whole. */
export async function run<Name extends CommandName>(
  call: Call,
  name: Name,
  options: Commands[Name],
): Promise<RunResult> {
  return resultOf(await call.engine.run(name, { ...options, project: call.root }, call.context));
}

export function resultOf({ result, exitCode }: Outcome): RunResult {
  if (!result.error) return result;
  const { message, hint, problems } = result.error;
  throw new RunError(exitCode, message, hint, problems);
}

/** For `catch`: undefined when no preview matched. */
export function unlessNoMatch(error: unknown): undefined {
  if (error instanceof RunError && error.exitCode === ExitCode.noMatch) return undefined;
  throw error;
}
