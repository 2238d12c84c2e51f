import type { Renderer } from "../../runtime/workers/renderer.ts";
import type { Failure } from "../../schema/results/results.ts";
import type { Provider } from "../../schema/wire/provider.ts";
import type { OpenTarget } from "../model/targets.ts";
import { refuseCount } from "../plan/axes.ts";
import { matricesIn, standIn } from "../plan/matrix.ts";
import { type PlannedPreview, withExclusion, withValues } from "../plan/plan.ts";
import { MAX_PROVIDER_VALUES, refuseValues } from "../plan/refusals.ts";
import type { Selection } from "../select/selection.ts";

/** Runs the providers whose values the selection may want, and puts those values in their previews' places. */
export async function expandProviders(
  selection: Selection,
  { pool, note, settings }: OpenTarget,
  previews: PlannedPreview[],
): Promise<PlannedPreview[]> {
  const expanded: PlannedPreview[] = [];
  for (const cells of matricesIn(previews)) {
    const preview = cells.find(({ exclusion }) => !exclusion);
    if (!preview?.provider || !selection.mayMatchValues(preview.baseId)) {
      expanded.push(...cells);
      continue;
    }
    const { names, refusal: unlisted } = await namesOf(preview, preview.provider, pool.first);
    const refusal = unlisted ?? refuseCount((preview.cellCount ?? cells.length) * names.length);
    if (!refusal) {
      expanded.push(...cells.flatMap((cell) => withValues(cell, names)).map((value) => withExclusion(value, settings)));
      continue;
    }
    const whole = standIn(preview, refusal);
    expanded.push(whole);
    if (!selection.matches(whole)) note(`The filter may have missed values of ${whole.id}: ${refusal.message}`);
  }
  return expanded;
}

async function namesOf(
  preview: PlannedPreview,
  provider: Provider,
  renderer: Renderer,
): Promise<{ names: string[]; refusal?: Failure }> {
  if (preview.refusal && !preview.cellCount) return { names: [], refusal: preview.refusal };
  const outcome = await renderer.expand({ provider, maxValues: MAX_PROVIDER_VALUES + 1 }, preview.sdk);
  if (!outcome.ok) return { names: [], refusal: outcome.failure };
  return { names: outcome.value, refusal: refuseValues(provider, outcome.value.length) };
}
