import { tellGitHub, withSafeLog } from "../../features/ci/github.ts";
import { writeOutputs } from "../../features/ci/outputs.ts";
import { clearOutputs } from "../../features/ci/verdict-files.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { readShard } from "../../pipeline/select/selection.ts";
import type { Services } from "../../pipeline/services.ts";
import { asLastRun } from "../../pipeline/write/outputs.ts";
import { findProjectRoot } from "../../runtime/gradle/project-root.ts";
import type { ComparisonOptions } from "../../schema/options/accessibility.ts";
import type { SharedOptions } from "../../schema/options/shared.ts";
import type { ShowsOptions } from "../../schema/options/shows.ts";
import type { Outcome } from "../../schema/results/outcome.ts";
import { failed } from "../../schema/results/outcome.ts";
import type { VerifyResult } from "../../schema/results/results.ts";
import { verifyGoldens } from "./against-goldens.ts";

export interface VerifyOptions extends SharedOptions, ShowsOptions, ComparisonOptions {
  /**
   * Compare with the previews of this git ref, in place of committed goldens.
   * @value REF
   */
  base?: string;
}

/**
 * Render previews and fail if they differ from their goldens.
 * @renders
 * @gradle
 * @goldens read
 */
export default async function verify(options: VerifyOptions, given: Services): Promise<Outcome<VerifyResult>> {
  const { outputs, context } = given;
  const root = findProjectRoot(options.project);
  const destination = outputs.verdictDestination(root);
  if (destination) clearOutputs(destination.folder);
  refuseWrongTolerance(options);

  const services = { ...given, context: withSafeLog(context) };
  const verified = asLastRun(outputs, options, async (project) => {
    const check = { project, options, services, command: outputs.folderName("verify") };
    if (options.base === undefined) return verifyGoldens(check);
    return (await import("./against-base.ts")).verifyAgainstBase(check, options.base);
  });
  if (!destination) return verified;

  // CI gets its files whether or not the run got to its end.
  const { result, exitCode } = await verified.catch((error: unknown) => {
    context.signal.throwIfAborted();
    return failed(error);
  });
  given.workers.windDown();
  // `merge` must know which shard a report is, even when the run failed before it had a selection.
  const written = await writeOutputs({ ...result, shard: readShard(options.shard ?? "") }, exitCode, destination);
  tellGitHub(written, root, context);
  return { result: written, exitCode };
}

function refuseWrongTolerance({ tolerance }: VerifyOptions): void {
  if (tolerance === undefined || (tolerance >= 0 && tolerance <= 1)) return;
  const hint = "It is a share of the pixels, from 0 to 1: 0.01 is 1%.";
  throw new RunError(ExitCode.usage, `The tolerance cannot be ${tolerance}.`, hint);
}
