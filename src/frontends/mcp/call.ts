// How a tool reaches the engine.

import type { CommandName, DocumentOf, OpenProject, OptionsOf, RunContext } from "../../api/index.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import type { Failure } from "../../schema/results/failure.ts";
import type { CommandResult, Document } from "../../schema/results/results.ts";
import type { ShownImages } from "./first-sight.ts";

/** One call of a tool. */
export interface Call {
  /** The root of the Gradle project. */
  root: string;
  project: Pick<OpenProject, "run" | "reportPage">;
  context: RunContext;
  shown: ShownImages;
}

type Succeeded<Result> = Exclude<Result, { error: Failure }>;

/** Runs a command in the call's project. Throws a failure of the run as a whole. */
export async function run<Name extends CommandName>(
  call: Call,
  name: Name,
  options: OptionsOf<Name>,
): Promise<Succeeded<DocumentOf<Name>>> {
  const document = await call.project.run(name, { ...options, project: call.root }, call.context);
  const { error, exitCode }: Document<CommandResult> = document;
  if (error) throw new RunError(exitCode, error.message, error.hint, error.problems);
  return document as Succeeded<DocumentOf<Name>>;
}

/** A `catch` handler that turns "no preview matched" into undefined and rethrows anything else. */
export function unlessNoMatch(error: unknown): undefined {
  if (error instanceof RunError && error.exitCode === ExitCode.noMatch) return undefined;
  throw error;
}
