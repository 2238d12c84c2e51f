import { ExitCode, RunError } from "../shared/errors.ts";
import type { RunResult } from "../shared/results.ts";
import { finish, type Outcome } from "./outcome.ts";

/** The verdict on a result made from finished runs, whose only possible `error` is that nothing matched. */
export function finishAgain(result: RunResult): Outcome {
  const { error } = result;
  return finish(result, error && new RunError(ExitCode.noMatch, error.message, error.hint));
}
