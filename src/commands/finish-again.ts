import { ExitCode, RunError } from "../lib/errors.ts";
import { finish, type Outcome } from "../pipeline/judge/outcome.ts";
import type { RunResult } from "../schema/results/results.ts";

/** The verdict on a result made from finished runs, whose only possible `error` is that nothing matched. */
export function finishAgain(result: RunResult): Outcome {
  const { error } = result;
  return finish(result, error && new RunError(ExitCode.noMatch, error.message, error.hint));
}
