// What the user is told when `--arg` or `--composable` names nothing.

import { ExitCode, RunError } from "../../lib/errors.ts";
import { abridged } from "../../lib/lists.ts";
import { likelyMeant } from "../../lib/typos.ts";
import type { Build } from "../../pipeline/model/build.ts";
import type { Shot } from "../../pipeline/plan/shot.ts";
import { findProjectRoot } from "../../runtime/gradle/project-root.ts";
import type { RenderOptions } from "../../schema/options/render.ts";
import type { Failure } from "../../schema/results/failure.ts";
import type { PreviewResult } from "../../schema/results/preview.ts";
import { annotatedFunctions, composableHint, isNamed, takesValues } from "./composables.ts";

const MAX_LISTED = 20;
/** The renderer's message about a bad argument value starts with this. */
const BAD_ARGUMENT = "--arg ";

/** Throws for what only a whole run can show: that no module has the composable, or that no preview took a value. */
export function refuseWrongArguments(
  root: string,
  options: RenderOptions,
  build: Build,
  previews: PreviewResult[],
): void {
  if (options.composable !== undefined && previews.length === 0) {
    const error = unknownComposable(root, options, build);
    if (error) throw error;
  }
  const refusal = previews.map(({ error }) => error).find(isBadArgument);
  if (!refusal || previews.some(({ status }) => status === "rendered")) return;
  const lines = refusal.message.split("\n");
  throw new RunError(ExitCode.usage, lines.slice(0, -1).join("\n"), lines.at(-1));
}

export function isBadArgument(failure: Failure | undefined): boolean {
  return failure?.message.startsWith(BAD_ARGUMENT) === true;
}

/** The renderer could not make up a value. That is its own limit, and no fault of the composable. */
export function isBeyondGenerator(failure: Failure): boolean {
  return failure.stack === undefined && failure.message.startsWith("Cannot generate ");
}

export function unknownParameter(
  { function: { declaration }, info }: Shot,
  wanted: string,
  options: RenderOptions,
): RunError {
  const { name, parameters } = declaration;
  if (parameters.length === 0) {
    const hint = composableHint(findProjectRoot(options.project), info);
    return new RunError(ExitCode.usage, `${name} has no parameters, so --arg cannot set "${wanted}".`, hint);
  }
  const parameterNames = parameters.map((parameter) => parameter.name);
  const meant = likelyMeant(wanted, parameterNames);
  const valid = `Its parameters are: ${parameters.map((parameter) => `${parameter.name}: ${parameter.type}`).join(", ")}.`;
  const isChosen = options.composable ?? options.filter ?? options.id;
  const hints = [meant && `Did you mean ${meant}?`, valid, !isChosen && "--filter chooses another preview."];
  return new RunError(ExitCode.usage, `${name} has no parameter "${wanted}".`, hints.filter(Boolean).join(" "));
}

/** The error for a run that found no such composable. Undefined if another module's task or another shard has it. */
function unknownComposable(root: string, options: RenderOptions, build: Build): RunError | undefined {
  const { composable = "", shard } = options;
  const functions = annotatedFunctions(root);
  const modules = functions.filter(({ declaration }) => isNamed(declaration, composable)).map(({ module }) => module);
  const isElsewhere =
    build.extent.kind === "split" && modules.some((module) => !build.modules.some(({ path }) => path === module));
  if (isElsewhere || (shard !== undefined && modules.length > 0)) return undefined;

  const message = `No composable named ${composable} was found.`;
  if (modules.length > 0) {
    const hint = `${modules[0]} has a function of that name. It must be @Composable, and within --module, --platform, --filter and --id.`;
    return new RunError(ExitCode.noMatch, message, hint);
  }
  const names = [...new Set(functions.filter(takesValues).map(({ declaration }) => declaration.name))].sort();
  if (names.length === 0) return new RunError(ExitCode.noMatch, message, "Give the name of a @Composable function.");
  const meant = likelyMeant(composable.replace(/.*\./, ""), names);
  return new RunError(
    ExitCode.noMatch,
    message,
    meant ? `Did you mean ${meant}?` : `There are: ${abridged(names, MAX_LISTED)}`,
  );
}
