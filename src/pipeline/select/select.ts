import { groupBy } from "../../lib/lists.ts";
import { moduleName } from "../../lib/text.ts";
import type { Failure } from "../../schema/results/failure.ts";
import type { Selectable } from "./selection.ts";
import { isNamedBy, isValueOf, type Selection } from "./selection.ts";

const LIST_HINT = "composeproof list shows the ids.";

export interface Selected<T> {
  /** The previews that match the flags, in any shard. */
  matched: T[];
  /** The matched previews that belong to this shard. */
  selected: T[];
}

/** The previews of each cost are dealt separately, to keep the shards' work even. */
export const COSTS = ["pending", "ordinary", "skipped"] as const;

export function costOf(id: string, isSkipped: boolean, pendingIds: ReadonlySet<string>): (typeof COSTS)[number] {
  if (isSkipped) return "skipped";
  return pendingIds.has(id) ? "pending" : "ordinary";
}

/**
 * Matching previews are dealt to the shards round-robin, so every shard must see them in the same order.
 * @param earlier The previews that matched in the run's earlier targets.
 */
export function select<T extends Selectable>(
  previews: T[],
  selection: Selection,
  earlier: Selectable[] = [],
): Selected<T> {
  const matched = previews.filter((preview) => selection.matches(preview));
  const { shard } = selection;
  if (!shard) return { matched, selected: matched };

  const isSkipped = ({ state }: Selectable): boolean => state?.kind === "excluded";
  const byCost = groupBy([...earlier, ...matched], (it) => costOf(it.id, isSkipped(it), selection.pendingIds));
  const isInShard = (position: number): boolean => position % shard.count === shard.index - 1;
  const groups = [...byCost.values()];
  const own = new Set(groups.flatMap((group) => group.filter((_, position) => isInShard(position))));
  return { matched, selected: matched.filter((preview) => own.has(preview)) };
}

/** Returns the error for a run in which nothing matched, or an id did not. An empty shard is not an error. */
export function noMatchOf(selection: Selection, matched: Selectable[]): Failure | undefined {
  const { modules, filter, group, platform } = selection;
  const [unknownId] = unmatchedIds(selection, matched);
  if (unknownId !== undefined) return { message: `No preview matches --id ${unknownId}.`, hint: LIST_HINT };
  if (matched.length > 0) return undefined;
  if (group !== undefined) return { message: `No preview that was asked for is in the group "${group}".` };
  if (filter) return { message: `No preview's id contains "${filter}".`, hint: LIST_HINT };

  const where = modules.length > 0 ? modules.map(moduleName).join(", ") : "this project";
  const message = `There are no ${platform ? `${platform} ` : ""}previews in ${where}.`;
  return { message, hint: "Mark a @Composable function with @Preview." };
}

/** Whether everything requested that is missing from `matched` is in `others`, whose providers have not run. */
export function isMatchedAmong(others: Selectable[], selection: Selection, matched: Selectable[]): boolean {
  if (!selection.isById) return others.some((preview) => selection.matches(preview));
  return unmatchedIds(selection, matched).every((id) => others.some(({ baseId }) => isValueOf(baseId, id)));
}

function unmatchedIds({ ids }: Selection, matched: Selectable[]): string[] {
  const exact = new Set(matched.map(({ id }) => id));
  return ids.filter((id) => !exact.has(id) && !matched.some((preview) => isNamedBy(preview, id)));
}
