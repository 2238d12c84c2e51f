// The engine's entry point. Each command's code is imported when it runs, which keeps `list` quick to start.

import { listFromSources } from "../pipeline/discover/source-previews.ts";
import { failed, type Outcome } from "../pipeline/judge/outcome.ts";
import { openProject } from "../pipeline/model/project.ts";
import { remembered } from "../pipeline/write/remembered.ts";
import type { RunContext } from "../runtime/context.ts";
import { type Holdings, withHoldings } from "../runtime/holdings.ts";
import { Turns } from "../runtime/run-queue.ts";
import type { Commands } from "../schema/options/commands.ts";
import { countStatuses } from "../schema/results/counts.ts";
import type { PreviewResult, RunResult } from "../schema/results/results.ts";
import { type CommandName, needsJvm, onlyLooks } from "./command-kinds.ts";

const HANDLERS: { [Name in CommandName]: (options: Commands[Name], context: RunContext) => Promise<Outcome> } = {
  async list(options, context) {
    const project = await openProject(options);
    if (!options.compiled) return listFromSources(project);
    return (await import("../commands/list.ts")).listCompiled(project, context);
  },
  async render(options, context) {
    if (options.edgeCases)
      return (await import("../commands/render/edge-cases/edge-cases.ts")).edgeCases(options, context);
    const { render } = await import("../commands/render/render.ts");
    return remembered(options, (project) => render(project, options, context));
  },
  async record(options, context) {
    const { record } = await import("../commands/record/record.ts");
    return remembered(options, (project) => record(project, options, context));
  },
  async verify(options, context) {
    return (await import("../commands/verify/command.ts")).verifyCommand(options, context, context.env);
  },
  async review(options, context) {
    return (await import("../commands/review/review.ts")).review(await openProject(options), options, context);
  },
  async approve(options) {
    return (await import("../commands/approve/approve.ts")).approve(await openProject(options), options);
  },
  async merge(options, context) {
    return (await import("../commands/merge.ts")).merge(options, context);
  },
  async report(options, context) {
    return (await import("../commands/report.ts")).report(await openProject(options), options, context);
  },
  async a11y(options, context) {
    return (await import("../commands/a11y.ts")).a11y(options, context);
  },
  async inspect(options, context) {
    return (await import("../commands/inspect.ts")).inspect(options, context);
  },
  async context(options, context) {
    return (await import("../commands/context/context.ts")).codeContext(options, context);
  },
  async init(options, context) {
    return (await import("../commands/init.ts")).init(options, context);
  },
  async device(options, context) {
    return (await import("../commands/device/device.ts")).device(options, context);
  },
  async doctor(options, context) {
    return (await import("../commands/doctor.ts")).doctor(options, context);
  },
  async annotations(options) {
    return (await import("../commands/annotations.ts")).writeAnnotations(options);
  },
  async "plugin install"(options) {
    return (await import("../commands/plugin-install/install.ts")).installPlugin(options.to);
  },
};

/** Throws only when the run was cancelled; every other failure is an outcome. */
export async function runCommand<Name extends CommandName>(
  name: Name,
  options: Commands[Name],
  context: RunContext,
): Promise<Outcome> {
  try {
    const { result, exitCode } = await withHoldings(context, (holdings, held) =>
      inTurn(name, options, holdings, { ...held, mayShortcut: onlyLooks(name) }),
    );
    const changedOnly = "changedOnly" in options && options.changedOnly;
    return { result: changedOnly ? withChangesOnly(result, name) : result, exitCode };
  } catch (error) {
    context.signal.throwIfAborted();
    return failed(error);
  }
}

async function inTurn<Name extends CommandName>(
  name: Name,
  options: Commands[Name],
  holdings: Holdings,
  context: RunContext,
): Promise<Outcome> {
  const run = (): Promise<Outcome> => HANDLERS[name](options, context);
  if (!needsJvm(name, options)) return run();
  const turns = holdings.of(Turns);
  const isGradleTask = "model" in options && options.model !== undefined;
  try {
    return await turns.take(!isGradleTask, context.signal, run);
  } finally {
    if (holdings.isLasting && turns.isIdle) {
      const { CompilerWarmUp } = await import("../runtime/compiler/warm-up.ts");
      holdings.of(CompilerWarmUp).resume();
    }
  }
}

/** A verdict still says how much it rests on. */
function withChangesOnly(result: RunResult, name: CommandName): RunResult {
  const counts = name === "verify" || name === "merge" ? countStatuses(result.previews) : undefined;
  return { ...result, previews: result.previews.filter(didChange), counts };
}

function didChange({ status, changed, findingsFail }: PreviewResult): boolean {
  // A preview that matches its golden can still fail `verify` for its findings.
  if (status === "matched" && findingsFail) return true;
  return status !== "matched" && status !== "skipped" && changed !== false;
}
