import type { Engine } from "../../api/engine.ts";
import { ExitCode, messageOf } from "../../lib/errors.ts";
import type { Outcome } from "../../pipeline/judge/outcome.ts";
import type { RunContext } from "../../runtime/context.ts";
import { findProjectRoot } from "../../runtime/gradle/project-root.ts";
import type { SharedOptions } from "../../schema/options/shared.ts";
import { keyOf } from "../../schema/results/previews.ts";
import type { RunResult } from "../../schema/results/results.ts";
import { watchSaves } from "./saves.ts";

/** What is new since the round before. */
export interface Round extends RunResult {
  /** `saved` is the previews of the saved files, which `all` follows. */
  round: "saved" | "all";
  /** How many previews it rendered. */
  total: number;
}

/** Renders at once and after every save, until it is cancelled or its flags turn out to be wrong. */
export async function watch(
  engine: Engine,
  given: SharedOptions,
  outer: RunContext,
  show: (round: Round) => void,
): Promise<Outcome> {
  const options = { ...given, changedOnly: false, rebuild: false };
  const saves = await watchSaves(findProjectRoot(options.project), (error) => outer.announce?.(messageOf(error)));
  const context = { ...outer, readsFrom: saves.follow };
  const news = newsFilter();

  /** False when the saved files could not be built, which a second run would only say again. */
  const renderSaved = async (files: string[]): Promise<boolean> => {
    const listed = (await engine.run("list", options, context)).result.previews;
    const id = listed.filter(({ file = "" }) => files.includes(file)).map((preview) => preview.id);
    if (id.length === 0) return true;
    const { result, exitCode } = await engine.run("render", { ...options, id, shard: undefined }, context);
    // The sources do not always tell the exact id.
    const error = exitCode === ExitCode.environment ? result.error : undefined;
    show(news({ ...result, error, notes: undefined }, "saved"));
    return !error;
  };
  /** A save cuts it short, so that the saved file need not wait. */
  const renderAll = async (): Promise<Outcome | undefined> => {
    const signal = AbortSignal.any([context.signal, saves.pending]);
    try {
      return await engine.run("render", options, { ...context, signal });
    } catch (error) {
      if (context.signal.aborted || !signal.aborted) throw error;
      return undefined;
    }
  };

  try {
    const first = await engine.run("render", { ...options, rebuild: given.rebuild }, context);
    if (first.exitCode === ExitCode.usage) return first;
    show(news(first.result, "all"));
    for (;;) {
      const outcome = (await renderSaved(await saves.take(context.signal))) ? await renderAll() : undefined;
      if (outcome) show(news(outcome.result, "all"));
    }
  } finally {
    await saves.close();
  }
}

/** A result's own `changed` would miss an image that a run wrote just before it was cut short. */
function newsFilter(): (result: RunResult, round: Round["round"]) => Round {
  const shown = new Map<string, string | undefined>();
  return (result, round) => {
    const previews = result.previews.flatMap((preview) => {
      const key = keyOf(preview);
      const state = preview.error ? JSON.stringify(preview.error.problems ?? preview.error.message) : preview.sha256;
      const isNew = shown.has(key) ? shown.get(key) !== state : preview.changed !== false;
      shown.set(key, state);
      return isNew ? { ...preview, changed: preview.sha256 === undefined ? undefined : true } : [];
    });
    return { ...result, previews, round, total: result.previews.length };
  };
}
