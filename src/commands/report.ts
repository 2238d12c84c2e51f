import { join, resolve } from "node:path";
import { writeReport } from "../features/report/write.ts";
import { ExitCode } from "../lib/errors.ts";
import type { Outcome } from "../pipeline/judge/outcome.ts";
import { type Project, taskModule } from "../pipeline/model/project.ts";
import { selectedLastRun } from "../pipeline/select/stored-run.ts";
import { commandDir, projectOutputDir } from "../pipeline/store/locations.ts";
import type { RunContext } from "../runtime/context.ts";
import type { ReportOptions } from "../schema/options/commands.ts";
import { verify } from "./verify/verify.ts";

/** Succeeds whatever the page shows: judging is the job of `verify`. */
export async function report(project: Project, options: ReportOptions, context: RunContext): Promise<Outcome> {
  const fresh = options.fresh ? await verify(project, context, "report") : undefined;
  if (fresh?.exitCode === ExitCode.noMatch || fresh?.exitCode === ExitCode.environment) return fresh;
  const run = fresh?.result ?? selectedLastRun(project, "Run composeproof verify first, or pass --fresh.");

  const folder = options.output === undefined ? defaultFolder(project) : resolve(options.output);
  const output = await writeReport(run, { root: project.root, folder, singleFile: options.singleFile, history: "all" });
  return { result: { ...run, report: undefined, output }, exitCode: ExitCode.ok };
}

/** A Gradle task reports on its own module, in its own output folder. */
function defaultFolder(project: Project): string {
  const module = taskModule(project.options);
  return module ? commandDir(module.buildDir, "report") : join(projectOutputDir(project.root), "report");
}
