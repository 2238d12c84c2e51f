import { resolve } from "node:path";
import { writeReport } from "../features/report/write.ts";
import { ExitCode } from "../lib/errors.ts";
import { readProject } from "../pipeline/model/project.ts";
import type { Services } from "../pipeline/services.ts";
import { selectedLastRun } from "../pipeline/write/outputs.ts";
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

  const run = fresh?.result ?? selectedLastRun(outputs, project, "Run composeproof verify first, or pass --fresh.");
  const folder = options.output === undefined ? outputs.reportFolder(project.root) : resolve(options.output);
  const output = await writeReport(run, { root: project.root, folder, singleFile: options.singleFile, history: "all" });
  // It succeeds whatever the page shows: judging is the job of `verify`.
  return succeeded({ ...run, report: undefined, output });
}
