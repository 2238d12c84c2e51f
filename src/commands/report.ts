import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { reportDir, VERDICT_FILES } from "../features/ci/verdict-files.ts";
import { excerptOf } from "../features/report/excerpt.ts";
import { writeReport } from "../features/report/write.ts";
import { ExitCode } from "../lib/errors.ts";
import { readProject } from "../pipeline/model/project.ts";
import { selectFrom } from "../pipeline/select/stored-run.ts";
import type { Services } from "../pipeline/services.ts";
import { type Outputs, requireLastRun } from "../pipeline/write/outputs.ts";
import type { SharedOptions } from "../schema/options/shared.ts";
import type { Outcome } from "../schema/results/outcome.ts";
import { succeeded } from "../schema/results/outcome.ts";
import type { ReportedRun } from "../schema/results/results.ts";
import { verifyGoldens } from "./verify/against-goldens.ts";

export interface ReportOptions extends SharedOptions {
  /**
   * The folder that gets index.html.
   * @value DIR
   * @gradle
   */
  output?: string;
  /** Compare with the goldens now, rather than report the last run. */
  fresh?: boolean;
  /**
   * Put the images and scripts inside index.html.
   * @gradle
   */
  singleFile?: boolean;
}

export interface ReportResult extends ReportedRun {
  /** The page that was written. Absent when `--fresh` could not compare. */
  output?: string;
}

/**
 * Write an HTML page of the images and their differences.
 * @renders with fresh
 * @gradle --fresh
 * @goldens read
 */
export default async function report(options: ReportOptions, services: Services): Promise<Outcome<ReportResult>> {
  const { outputs } = services;
  const project = await readProject(options);
  const fresh = options.fresh ? await verifyGoldens({ project, options: {}, services, command: "report" }) : undefined;
  if (fresh?.exitCode === ExitCode.noMatch || fresh?.exitCode === ExitCode.environment) return fresh;

  const { root, selection } = project;
  const whole = fresh?.result ?? requireLastRun(outputs, root, "Run composeproof verify first, or pass --fresh.");
  const run = fresh?.result ?? selectFrom(whole, selection);
  const excerpt = excerptOf(whole, run, options);
  const isPart = fresh ? excerpt !== undefined : run.previews.length < whole.previews.length;
  const folder = options.output === undefined ? defaultFolder(outputs, root, isPart) : resolve(options.output);
  const output = await writeReport(run, { root, folder, singleFile: options.singleFile, history: "all", excerpt });
  // It succeeds whatever the page shows: judging is the job of `verify`.
  return succeeded({ ...run, report: undefined, output });
}

/** A part of a run never replaces the report that `verify` left for CI, `merge` and `approve --from`. */
function defaultFolder(outputs: Outputs, root: string, isPart: boolean): string {
  const folder = outputs.reportFolder(root);
  const verdict = outputs.verdictDestination(root);
  const isOfVerify =
    verdict && reportDir(verdict.folder) === folder && existsSync(join(verdict.folder, VERDICT_FILES.json));
  return isPart && isOfVerify ? `${folder}-selection` : folder;
}
