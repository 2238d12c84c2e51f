import { chooseBudget } from "../../features/context/budget.ts";
import { rankFiles } from "../../features/context/graph/ranking.ts";
import { Previews } from "../../features/context/previews.ts";
import { resolveFocus } from "../../features/context/project/focus.ts";
import { showScope } from "../../features/context/scopes/scopes.ts";
import { TOKENIZER } from "../../features/context/tokens.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { finish, type Outcome } from "../../pipeline/judge/outcome.ts";
import type { RunContext } from "../../runtime/context.ts";
import type { ContextOptions } from "../../schema/options/context.ts";
import { CONTEXT_SCOPES, type CodeContext, type ContextScope } from "../../schema/results/context.ts";
import { indexOf, listedPreviews, openContextProject } from "./indexed-project.ts";
import { getInsights } from "./insights.ts";

/** A short text for a reader, and the same as data. */
export interface Answer<Data> {
  text: string;
  data: Data;
}

export interface ContextRequest {
  project?: string;
  scope?: ContextScope;
  /** A number, or the name of a profile. */
  maxTokens?: number | string;
  /** Paths from the project root, absolute paths inside it, or unique ends of paths. */
  focus?: string[];
}

/** A ranked view of the code whose text never exceeds the budget. It needs no build. */
export async function getContext(request: ContextRequest, context: RunContext): Promise<Answer<CodeContext>> {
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

/** `context` */
export async function codeContext(options: ContextOptions, context: RunContext): Promise<Outcome> {
  if (!options.insights) {
    const { text, data } = await getContext(options, context);
    return finish({ schema: 1, previews: [], context: { text, ...data } });
  }
  if (options.scope ?? options.maxTokens ?? options.focus) {
    throw new RunError(ExitCode.usage, "--insights takes no scope, budget or focus.", "Leave out one or the other.");
  }
  const { text, data } = await getInsights(options, context);
  return finish({ schema: 1, previews: [], insights: { text, ...data } });
}
