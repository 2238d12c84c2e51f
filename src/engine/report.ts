import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { ReportOptions } from "../options/commands.ts";
import { writeHtmlReport } from "../report/html.ts";
import { asset } from "../shared/assets.ts";
import type { RunContext } from "../shared/context.ts";
import { ExitCode, RunError } from "../shared/errors.ts";
import type { RunResult } from "../shared/results.ts";
import { loadLastRun, projectOutputDir } from "../store/last-run.ts";
import { commandDir } from "../store/locations.ts";
import { finish, type Outcome } from "./outcome.ts";
import { loadModules, type Project } from "./project.ts";
import { verify } from "./verify.ts";

/** Succeeds whatever the page shows: judging is the job of `verify`. */
export async function report(project: Project, options: ReportOptions, context: RunContext): Promise<Outcome> {
  const { result, exitCode } = options.fresh ? await verify(project, context, "report") : lastRun(project);
  if (exitCode === ExitCode.noMatch) return { result, exitCode };

  const folder = options.output === undefined ? await defaultFolder(project, context) : resolve(options.output);
  const template = readFileSync(asset("report.html.hbs"), "utf8");
  return { result: { ...result, output: writeHtmlReport(result, folder, template) }, exitCode: ExitCode.ok };
}

function lastRun({ root, selection, options }: Project): Outcome {
  const run: RunResult | undefined = loadLastRun(root);
  if (!run) {
    const hint = "Run composeproof verify first, or pass --fresh.";
    throw new RunError(ExitCode.usage, "There is no run to report on: none was made, or the last one failed.", hint);
  }
  if (run.error && run.previews.length === 0) {
    throw new RunError(ExitCode.noMatch, `The last run has nothing to report. ${run.error.message}`, run.error.hint);
  }
  const candidates = run.previews
    .filter(({ module }) => selection.modules.length === 0 || selection.modules.includes(module))
    .filter(({ platform }) => options.platform === undefined || platform === options.platform)
    .map((result) => ({ id: result.id, baseId: result.id, result }));
  return finish({ ...run, previews: selection.take(candidates).map(({ result }) => result) }, selection.noMatchError());
}

/** A Gradle task reports on its own module, in its own output folder. */
async function defaultFolder(project: Project, context: RunContext): Promise<string> {
  const [module] = project.options.model ? await loadModules(project, context) : [];
  return module ? commandDir(module.buildDir, "report") : join(projectOutputDir(project.root), "report");
}
