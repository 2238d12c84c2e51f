import { tellGitHub, withSafeLog } from "../../features/ci/github.ts";
import { writeOutputs } from "../../features/ci/outputs.ts";
import { clearOutputs } from "../../features/ci/verdict-files.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { failed, type Outcome } from "../../pipeline/judge/outcome.ts";
import { type Project, taskModule } from "../../pipeline/model/project.ts";
import { readShard } from "../../pipeline/select/selection.ts";
import { commandDir, projectOutputDir } from "../../pipeline/store/locations.ts";
import { outputName } from "../../pipeline/write/editor-run.ts";
import { remembered } from "../../pipeline/write/remembered.ts";
import type { RunContext } from "../../runtime/context.ts";
import { findProjectRoot } from "../../runtime/gradle/project-root.ts";
import type { VerifyOptions } from "../../schema/options/commands.ts";
import { verify } from "./verify.ts";

/** Verifies, and leaves the files that CI reads whether or not the run got to its end. */
export async function verifyCommand(options: VerifyOptions, context: RunContext, env = process.env): Promise<Outcome> {
  if (options.editor) return remembered(options, (project) => verify(project, context, outputName(options, "verify")));
  const root = findProjectRoot(options.project);
  const folder = outputFolder(root, options);
  clearOutputs(folder);
  refuseWrongTolerance(options);

  const run = (project: Project): Promise<Outcome> => compare(project, options.base, withSafeLog(context, env));
  const { result, exitCode } = await remembered(options, run).catch((error: unknown) => {
    context.signal.throwIfAborted();
    return failed(error);
  });

  const destination = { root, folder, relocatable: options.model !== undefined };
  // `merge` must know which shard a report is, even when the run failed before it had a selection.
  const written = await writeOutputs({ ...result, shard: readShard(options.shard ?? "") }, exitCode, destination);
  return { result: tellGitHub(written, { root, env, json: options.json, announce: context.announce }), exitCode };
}

function refuseWrongTolerance({ tolerance }: VerifyOptions): void {
  if (tolerance === undefined || (tolerance >= 0 && tolerance <= 1)) return;
  const hint = "It is a share of the pixels, from 0 to 1: 0.01 is 1%.";
  throw new RunError(ExitCode.usage, `The tolerance cannot be ${tolerance}.`, hint);
}

async function compare(project: Project, base: string | undefined, context: RunContext): Promise<Outcome> {
  if (base === undefined) return verify(project, context);
  return (await import("./against-base.ts")).verifyAgainstBase(project, base, context);
}

/** Gradle runs a process for each module, and each has its task's own folder. */
function outputFolder(root: string, options: VerifyOptions): string {
  const module = taskModule(options);
  return module ? commandDir(module.buildDir, "verify") : projectOutputDir(root);
}
