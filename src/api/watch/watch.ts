import { ExitCode, messageOf } from "../../lib/errors.ts";
import type { RunContext } from "../../runtime/context.ts";
import { findProjectRoot } from "../../runtime/gradle/project-root.ts";
import type { SharedOptions } from "../../schema/options/shared.ts";
import type { PreviewResult } from "../../schema/results/preview.ts";
import { keyOf } from "../../schema/results/previews.ts";
import type { CommandResult, Document, PreviewsResult } from "../../schema/results/results.ts";
import type { CommandMethods } from "../generated/methods.ts";
import { watchSaves } from "./saves.ts";

/** What is new since the round before. */
export interface Round extends Omit<PreviewsResult, "previews"> {
  /** The previews that changed since the round before. */
  previews: PreviewResult[];
  /** `saved` covers the previews of the saved files. A round of `all` the previews follows it. */
  round: "saved" | "all";
  /** How many previews the round rendered. */
  total: number;
}

export type WatchedCommands = Pick<CommandMethods, "list" | "render">;

type Rendered = Awaited<ReturnType<WatchedCommands["render"]>>;

/** Renders at once and after every save, until it is cancelled or its flags turn out to be wrong. */
export async function watch(
  commands: WatchedCommands,
  given: SharedOptions,
  outer: RunContext,
  show: (round: Round) => void,
): Promise<Document<CommandResult>> {
  const options = { ...given, changedOnly: false, rebuild: false };
  const saves = await watchSaves(findProjectRoot(options.project), (error) => outer.announce?.(messageOf(error)));
  const context = { ...outer, readsFrom: saves.follow };
  const news = newsFilter();

  /** Gives undefined if `signal` cuts it short. */
  const renderUntil = async (
    signal: AbortSignal,
    flags: SharedOptions,
    call = context,
  ): Promise<Rendered | undefined> => {
    try {
      return await commands.render(flags, { ...call, signal: AbortSignal.any([context.signal, signal]) });
    } catch (error) {
      if (context.signal.aborted || !signal.aborted) throw error;
      return undefined;
    }
  };

  /** False when a round of all previews would be in vain: the files could not be built, or a newer save is waiting. */
  const renderSaved = async (files: string[]): Promise<boolean> => {
    const listed = await commands.list(options, context);
    const id = listed.previews.filter(({ file = "" }) => files.includes(file)).map((preview) => preview.id);
    if (id.length === 0) return true;
    // A newer save ends the rendering but not the build, which it would only have to start again.
    const outdated = new AbortController();
    const progress: RunContext["progress"] = (step) => {
      context.progress(step);
      if (step.count && saves.pending.aborted) outdated.abort();
    };
    const rendered = await renderUntil(outdated.signal, { ...options, id, shard: undefined }, { ...context, progress });
    if (!rendered) return false;
    // The sources do not always tell the exact id.
    const error = rendered.exitCode === ExitCode.environment ? rendered.error : undefined;
    show(news({ ...rendered, error, notes: undefined }, "saved"));
    return !error;
  };

  /** A save cuts it short, so that the saved file need not wait. */
  const renderAll = async (): Promise<void> => {
    const rendered = await renderUntil(saves.pending, options);
    if (rendered) show(news(rendered, "all"));
  };

  try {
    const first = await commands.render({ ...options, rebuild: given.rebuild }, context);
    if (first.exitCode === ExitCode.usage) return first;
    show(news(first, "all"));
    for (;;) {
      if (await renderSaved(await saves.take(context.signal))) await renderAll();
    }
  } finally {
    await saves.close();
  }
}

/** A result's own `changed` would miss an image that a run wrote just before it was cut short. */
function newsFilter(): (result: PreviewsResult & { exitCode: ExitCode }, round: Round["round"]) => Round {
  const shown = new Map<string, string | undefined>();
  return ({ exitCode: _, ...result }, round) => {
    const previews = result.previews.flatMap((preview): PreviewResult[] => {
      const key = keyOf(preview);
      const state = preview.error ? JSON.stringify(preview.error.problems ?? preview.error.message) : preview.sha256;
      const isNew = shown.has(key) ? shown.get(key) !== state : preview.changed !== false;
      shown.set(key, state);
      if (!isNew) return [];
      return [preview.status === "rendered" ? { ...preview, changed: true } : preview];
    });
    return { ...result, previews, round, total: result.previews.length };
  };
}
