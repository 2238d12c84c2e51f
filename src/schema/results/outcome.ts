import { ExitCode, messageOf, RunError, systemCodeOf } from "../../lib/errors.ts";
import { needsAttention } from "./previews.ts";
import type { CommandResult, FailedResult, ReportedRun } from "./results.ts";

/** What a command returns. The API joins the two into one document. */
export interface Outcome<Result extends CommandResult = ReportedRun> {
  result: Result;
  exitCode: ExitCode;
}

/** For a command that judges nothing. */
export function succeeded<Result extends CommandResult>(result: Result): Outcome<Result> {
  return { result, exitCode: ExitCode.ok };
}

/**
 * Gives a run that got to its end its exit code. Its `error` can only be that something did not match, which a failed
 * or mismatched preview outranks.
 */
export function finish<Result extends ReportedRun>(result: Result): Outcome<Result> {
  const findingsFail = result.previews.some((preview) => preview.findingsFail) || undefined;
  return { result: { ...result, findingsFail }, exitCode: exitCodeOf(result) };
}

export function failed(error: unknown): Outcome<FailedResult> {
  if (error instanceof RunError) {
    const { message, hint, problems, exitCode } = error;
    return { result: { schema: 1, previews: [], error: { message, hint, problems } }, exitCode };
  }
  const failure = systemCodeOf(error)
    ? { message: messageOf(error), hint: "Check that path, its permissions and the free disk space." }
    : {
        message: `ComposeProof failed unexpectedly: ${messageOf(error)}`,
        stack: error instanceof Error ? error.stack : undefined,
        hint: "Please report this with the output of --verbose.",
      };
  return { result: { schema: 1, previews: [], error: failure }, exitCode: ExitCode.environment };
}

export function documentOf<Result extends CommandResult>({ result, exitCode }: Outcome<Result>) {
  return { ...result, exitCode };
}

/** Every output takes its verdict from here, so that none can say "passed" beside a failing exit code. */
export function hasFailed(run: ReportedRun): boolean {
  return exitCodeOf(run) !== ExitCode.ok;
}

function exitCodeOf({ previews, orphansFail, error }: ReportedRun): ExitCode {
  if (previews.some(({ status }) => status === "failed")) return ExitCode.renderFailed;
  if (orphansFail || previews.some(needsAttention)) return ExitCode.mismatch;
  return error ? ExitCode.noMatch : ExitCode.ok;
}
