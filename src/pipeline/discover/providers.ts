import type { CachedDiscovery } from "../../runtime/cache/cached-discovery.ts";
import type { Failure } from "../../schema/results/failure.ts";
import type { Settings } from "../../schema/settings/settings.ts";
import type { Provider } from "../../schema/wire/provider.ts";
import { matricesIn } from "../plan/matrix.ts";
import { withValues } from "../plan/plan.ts";
import { MAX_PROVIDER_VALUES, refuseValues } from "../plan/refusals.ts";
import type { Shot } from "../plan/shot.ts";
import { isExcluded, refusedPlaceholder } from "../plan/shot.ts";
import { providerOf, refusalOf, sdkOf } from "../plan/shot-details.ts";
import type { ProviderValue } from "../plan/variation.ts";
import type { Selection } from "../select/selection.ts";

/** Runs each provider whose values the selection may match, and replaces its preview with one shot for each value. */
export async function expandProviders(
  shots: Shot[],
  selection: Selection,
  settings: Settings,
  discovery: CachedDiscovery,
): Promise<{ shots: Shot[]; notes: string[] }> {
  const expanded: Shot[] = [];
  const notes: string[] = [];
  for (const cells of matricesIn(shots)) {
    const first = cells.find((cell) => !isExcluded(cell));
    const provider = first && providerOf(first);
    if (!first || !provider || !selection.mayMatchValues(first.baseId)) {
      expanded.push(...cells);
      continue;
    }

    const answer = await valuesOf(first, provider, discovery);
    const ofValues =
      "values" in answer ? withValues(cells, answer.values, settings) : [refusedPlaceholder(first, answer.failure)];
    expanded.push(...ofValues);
    const unlisted = ofValues.find(({ value }) => value.kind === "unknown");
    if (unlisted && !selection.matches(unlisted)) {
      notes.push(`The filter may have missed values of ${unlisted.id}: ${refusalOf(unlisted)?.message}`);
    }
  }
  return { shots: expanded, notes };
}

async function valuesOf(
  shot: Shot,
  provider: Provider,
  discovery: CachedDiscovery,
): Promise<{ values: ProviderValue[] } | { failure: Failure }> {
  // The provider of an oversized matrix still runs, so that the refusal gives the whole count.
  const refusal = shot.state.kind === "oversized" ? undefined : refusalOf(shot);
  if (refusal) return { failure: refusal };

  const answer = await discovery.expand({ provider, maxValues: MAX_PROVIDER_VALUES + 1 }, sdkOf(shot));
  if (!answer.ok) return { failure: answer.failure };
  const failure = refuseValues(provider, answer.value.length);
  if (failure) return { failure };
  const isSample = provider.sampleType !== undefined;
  return { values: answer.value.map((displayName, index) => ({ index, displayName, isSample })) };
}
