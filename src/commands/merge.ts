import { existsSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { findReports } from "../features/ci/find-reports.ts";
import { tellGitHub } from "../features/ci/github.ts";
import { writeOutputs } from "../features/ci/outputs.ts";
import { joinShards, problemsWith, type ShardReport } from "../features/ci/shards.ts";
import { clearOutputs, clearVerdict, reportDir } from "../features/ci/verdict-files.ts";
import { readBundle } from "../features/report/read-bundle.ts";
import { isBelow } from "../lib/containment.ts";
import { ExitCode, messageOf, RunError } from "../lib/errors.ts";
import { projectOutputDir } from "../lib/output-folders.ts";
import type { Services } from "../pipeline/services.ts";
import { forgetLastRun, saveLastRun } from "../pipeline/write/last-run.ts";
import { findProjectRoot } from "../runtime/gradle/project-root.ts";
import type { SharedOptions } from "../schema/options/shared.ts";
import type { Outcome } from "../schema/results/outcome.ts";
import { finish } from "../schema/results/outcome.ts";
import type { ReportedRun } from "../schema/results/results.ts";

export interface MergeOptions extends SharedOptions {
  /**
   * A shard's report, or a folder with reports anywhere below it. Can be repeated, or given as plain arguments.
   * @value DIR
   */
  from?: string[];
  /**
   * The folder for the joined results. Default: build/composeproof.
   * @value DIR
   */
  output?: string;
}

interface Unreadable {
  folder: string;
  reason: string;
}

interface Inputs {
  reports: ShardReport[];
  unreadable: Unreadable[];
}

/** Join the results of all shards into one, and fail if one is absent. */
export default async function merge(options: MergeOptions, { context }: Services): Promise<Outcome<ReportedRun>> {
  const { from = [], output } = options;
  const project = projectRoot(options);
  const root = project ?? process.cwd();
  const folder = output === undefined ? projectOutputDir(root) : resolve(output);
  clearVerdict(folder);
  if (from.length === 0) {
    throw new RunError(ExitCode.usage, "merge needs the shards' reports.", "Name their folders: merge DIR...");
  }
  const inputs = readInputs(from, root, reportDir(folder));

  clearOutputs(folder);
  if (project) forgetLastRun(project);
  const { result, exitCode } = joinOrRefuse(inputs, from);
  const written = await writeOutputs(result, exitCode, { root, folder });
  if (project && exitCode !== ExitCode.environment) saveLastRun(project, written);
  tellGitHub(written, root, context);
  return { result: written, exitCode };
}

/** With `--output`, the job that merges needs no checkout. */
function projectRoot({ project, output }: MergeOptions): string | undefined {
  try {
    return findProjectRoot(project);
  } catch (error) {
    if (project !== undefined || !(error instanceof RunError)) throw error;
    if (output !== undefined) return undefined;
    throw new RunError(error.exitCode, error.message, "Name a folder for the joined results with --output DIR.");
  }
}

function readInputs(from: string[], root: string, outputReport: string): Inputs {
  const inputs: Inputs = { reports: [], unreadable: [] };
  const replaced = existsSync(outputReport) ? realpathSync(outputReport) : outputReport;
  const isNamed = from.some((path) => existsSync(path) && realpathSync(path) === replaced);
  for (const folder of findReports(from)) {
    const report = readReport(folder, root);
    const isEarlierMerge = folder === replaced && !isNamed && "run" in report && !report.run.shard;
    if (isEarlierMerge) continue;
    if (isBelow(replaced, folder)) {
      const message = `The joined report would replace ${folder}, which is one of those to join.`;
      throw new RunError(ExitCode.usage, message, "Choose another folder with --output DIR.");
    }
    if ("run" in report) inputs.reports.push(report);
    else inputs.unreadable.push(report);
  }
  return inputs;
}

function readReport(folder: string, root: string): ShardReport | Unreadable {
  try {
    return { folder, run: readBundle(folder, root) };
  } catch (error) {
    const reason = messageOf(error);
    return { folder, reason: error instanceof RunError ? reason : `The report in ${folder} cannot be read: ${reason}` };
  }
}

/** The joined run ends as one unsharded `verify` would. */
function joinOrRefuse({ reports, unreadable }: Inputs, from: string[]): Outcome {
  const problems = [
    ...from.filter((path) => !existsSync(path)).map((path) => `${resolve(path)} does not exist.`),
    ...unreadable.map(({ reason }) => reason),
    ...(reports.length > 0 ? problemsWith(reports) : [`There is no shard's report in or below ${from.join(", ")}.`]),
  ];
  const joined = joinShards(reports);
  if (problems.length === 0) return finish(joined);

  const message = ["The shards cannot be joined:", ...problems].join("\n  ");
  const hint = "Give the build/composeproof folder of every verify --shard I/N of one commit, each once.";
  return { result: { ...joined, error: { message, hint } }, exitCode: ExitCode.environment };
}
