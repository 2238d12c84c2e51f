// Two ways to match the items of one list with those of another. Both leave out whatever has two good answers.
import { groupBy } from "../../lib/lists.ts";

/** By how much a winner must lead the runner-up. */
const CLEAR_LEAD = 0.1;

export interface Sides<Item> {
  before: Item[];
  after: Item[];
}

/** Splits both sides by a key, and keeps the parts that both have. An item whose key has a gap is left out. */
export function partition<Item>(sides: Sides<Item>, keyOf: (item: Item) => (string | undefined)[]): Sides<Item>[] {
  const group = (items: Item[]): Map<string, Item[]> => {
    const keyed = items.filter((item) => !keyOf(item).includes(undefined));
    return groupBy(keyed, (item) => JSON.stringify(keyOf(item)));
  };
  const after = group(sides.after);
  const parts = [...group(sides.before)].map(([key, before]) => ({ before, after: after.get(key) ?? [] }));
  return parts.filter((part) => part.after.length > 0);
}

/** The pairs that are each other's clear best. A score of 0 rules a pair out. */
export function clearWinners<Item>(
  { before, after }: Sides<Item>,
  scoreOf: (before: Item, after: Item) => number,
): [before: Item, after: Item][] {
  const scored = before.flatMap((one) =>
    after.flatMap((other) => {
      const score = scoreOf(one, other);
      return score > 0 ? [{ one, other, score }] : [];
    }),
  );
  const ofOne = groupBy(scored, ({ one }) => one);
  const ofOther = groupBy(scored, ({ other }) => other);
  const winners = scored.filter((pair) => {
    const isBeaten = (rival: typeof pair): boolean => rival === pair || rival.score <= pair.score - CLEAR_LEAD;
    return ofOne.get(pair.one)?.every(isBeaten) && ofOther.get(pair.other)?.every(isBeaten);
  });
  return winners.map(({ one, other }) => [one, other]);
}
