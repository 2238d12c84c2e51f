import { chooseBudget } from "../../features/context/budget.ts";
import { rankFiles } from "../../features/context/graph/ranking.ts";
import { Previews } from "../../features/context/previews.ts";
import { resolveFocus } from "../../features/context/project/focus.ts";
import { showScope } from "../../features/context/scopes/scopes.ts";
import { TOKENIZER } from "../../features/context/tokens.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import type { Services } from "../../pipeline/services.ts";
import type { RunContext } from "../../runtime/context.ts";
import type { ProjectOptions } from "../../schema/options/project.ts";
import type { ContextResult } from "../../schema/results/context.ts";
import { CONTEXT_SCOPES, type CodeContext } from "../../schema/results/context.ts";
import { type Outcome, succeeded } from "../../schema/results/outcome.ts";
import type { Answer } from "./answer.ts";
import { indexOf, listedPreviews, openContextProject } from "./indexed-project.ts";
import { getInsights } from "./insights.ts";

export interface ContextOptions extends ProjectOptions {
  /** What to show. Default: the saved scope, else structure. */
  scope?: "structure" | "compose" | "previews" | "patterns" | "full";
  /**
   * A number of tokens, or minimal (512), balanced (2,000) or performance (8,000). Default: as saved, else balanced.
   * @value N
   */
  maxTokens?: string;
  /**
   * Put this file and its neighbours first: a path from the project root, or a unique end of one. Can be repeated.
   * @value FILE
   */
  focus?: string[];
  /** Print an overview instead: modules, versions, previews, goldens and the next useful step. */
  insights?: boolean;
}

/** A ranked view of the code whose text never exceeds the budget. It needs no build. */
export async function getContext(request: ContextOptions, context: RunContext): Promise<Answer<CodeContext>> {
  const project = await openContextProject(request.project);
  const { root, config } = project;
  const scope = request.scope ?? config.defaultScope ?? "structure";
  if (!CONTEXT_SCOPES.includes(scope)) {
    throw new RunError(
      ExitCode.usage,
      `There is no scope "${scope}".`,
      `The scopes are: ${CONTEXT_SCOPES.join(", ")}.`,
    );
  }
  const budget = chooseBudget(request.maxTokens, config);
  const focus = resolveFocus(root, request.focus ?? []);

  const index = await indexOf(project, focus, context);
  const ranked = await rankFiles(index, focus);
  const previews = async (): Promise<Previews> => new Previews(await listedPreviews(project, index));
  const view = { index, ranked, focus, previews, uiModules: config.uiModules ?? [] };
  const { text, tokens, leftOut, entries } = await showScope(scope, view, budget);

  const lines = entries.flatMap((entry) => entry.lines);
  const data: CodeContext = {
    scope,
    tokens,
    maxTokens: budget,
    tokenizer: TOKENIZER,
    files: entries.flatMap(({ file }) => file ?? []),
    previews: scope === "previews" ? lines.flatMap(({ preview }) => preview ?? []) : undefined,
    findings: scope === "patterns" ? lines.flatMap(({ finding }) => finding ?? []) : undefined,
    leftOut,
    index: { files: index.files.length, parsed: index.parsed },
  };
  return { text, data };
}

/** Print a ranked view of the code within a token budget, with no build. */
export default async function codeContext(
  options: ContextOptions,
  { context }: Services,
): Promise<Outcome<ContextResult>> {
  if (!options.insights) {
    const { text, data } = await getContext(options, context);
    return succeeded({ schema: 1, previews: [], context: { text, ...data } });
  }
  if (options.scope ?? options.maxTokens ?? options.focus) {
    throw new RunError(ExitCode.usage, "--insights takes no scope, budget or focus.", "Leave out one or the other.");
  }
  const { text, data } = await getInsights(options, context);
  return succeeded({ schema: 1, previews: [], insights: { text, ...data } });
}
