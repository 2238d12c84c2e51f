import { ExitCode, messageOf, RunError, systemCodeOf } from "../../lib/errors.ts";
import { needsAttention } from "../../schema/results/previews.ts";
import type { RunResult } from "../../schema/results/results.ts";

/** What every command returns; front ends only present it. */
export interface Outcome {
  result: RunResult;
  exitCode: ExitCode;
}

/** A failed or mismatched preview outranks `noMatch`, which is about an id that matched nothing. */
export function finish(result: RunResult, noMatch?: RunError): Outcome {
  const error = noMatch && { message: noMatch.message, hint: noMatch.hint };
  const findingsFail = result.previews.some((preview) => preview.findingsFail) || undefined;
  return {
    result: { ...result, findingsFail, error },
    exitCode: verdictOf(result) ?? noMatch?.exitCode ?? ExitCode.ok,
  };
}

export function failed(error: unknown): Outcome {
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

function verdictOf({ previews, orphansFail }: RunResult): ExitCode | undefined {
  if (previews.some(({ status }) => status === "failed")) return ExitCode.renderFailed;
  return orphansFail || previews.some(needsAttention) ? ExitCode.mismatch : undefined;
}
