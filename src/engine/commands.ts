// The engine's entry point. Each command's code is imported when it runs, which keeps `list` quick to start.

import { findProjectRoot } from "../model/project-root.ts";
import type { Commands, SharedOptions } from "../options/commands.ts";
import type { RunContext } from "../shared/context.ts";
import type { PreviewResult } from "../shared/results.ts";
import { forgetLastRun, saveLastRun } from "../store/last-run.ts";
import { listFromSources } from "./list-sources.ts";
import { failed, type Outcome } from "./outcome.ts";
import { openProject, type Project } from "./project.ts";

export type CommandName = keyof Commands;

const HANDLERS: { [Name in CommandName]: (options: Commands[Name], context: RunContext) => Promise<Outcome> } = {
  async list(options, context) {
    const project = await openProject(options);
    if (!options.compiled) return listFromSources(project);
    return (await import("./list-compiled.ts")).listCompiled(project, context);
  },
  async render(options, context) {
    const { render } = await import("./render.ts");
    return remembered(options, (project) => render(project, options.output, context));
  },
  async record(options, context) {
    const { record } = await import("./record.ts");
    return remembered(options, (project) => record(project, options, context));
  },
  async verify(options, context) {
    const { verify } = await import("./verify.ts");
    return remembered(options, (project) => verify(project, context));
  },
  async report(options, context) {
    return (await import("./report.ts")).report(await openProject(options), options, context);
  },
  async doctor(options, context) {
    return (await import("./doctor.ts")).doctor(options, context);
  },
  async annotations(options) {
    return (await import("./annotations.ts")).writeAnnotations(options);
  },
  async "plugin install"(options) {
    return (await import("./plugin-install.ts")).installPlugin(options.to);
  },
};

/** Throws only when the run was cancelled; every other failure is an outcome. */
export async function runCommand<Name extends CommandName>(
  name: Name,
  options: Commands[Name],
  context: RunContext,
): Promise<Outcome> {
  try {
    return await HANDLERS[name](options, context);
  } catch (error) {
    context.signal.throwIfAborted();
    return failed(error);
  }
}

/** Keeps the run for `report`, whole, and then applies `--changed-only`. */
async function remembered(options: SharedOptions, run: (project: Project) => Promise<Outcome>): Promise<Outcome> {
  const root = findProjectRoot(options.project);
  try {
    const { result, exitCode } = await run(await openProject(options));
    // With neither, it was a Gradle task in a module that has nothing to add to the others' run.
    if (result.previews.length > 0 || result.error) saveLastRun(root, result);
    const previews = options.changedOnly ? result.previews.filter(didChange) : result.previews;
    return { result: { ...result, previews }, exitCode };
  } catch (error) {
    // An earlier run must not pass for this one.
    forgetLastRun(root);
    throw error;
  }
}

function didChange({ status, changed }: PreviewResult): boolean {
  return status !== "matched" && changed !== false;
}
