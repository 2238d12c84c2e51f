// Short captions for a function's variants, which keep the part that tells them apart.
import { groupBy } from "../../src/lib/lists.ts";
import type { Entry } from "../../src/schema/page-data.ts";
import { fullLabel } from "../catalog/grid.ts";
import { data } from "./data.ts";
import { addressOf, families } from "./entries.ts";

/** A caption of this length fits everywhere. */
const SHORT = 16;

const captions = new Map(families(data.entries).flatMap(captionsIn));

export function captionOf(entry: Entry): string {
  return captions.get(addressOf(entry)) ?? fullLabel(entry);
}

function captionsIn(family: Entry[]): [address: string, caption: string][] {
  const alike = groupBy(family, (entry) => `${entry.platform} ${fullLabel(entry)}`);
  const labelled = [...alike.values()].flatMap((entries) =>
    entries.map((entry) => ({ entry, label: [fullLabel(entry), ...ownArguments(entry, entries)].join(" · ") })),
  );
  const labels = labelled.map(({ label }) => label);
  const shared = labels.some(({ length }) => length > SHORT) ? sharedWords(labels) : 0;
  return labelled.map(({ entry, label }) => [addressOf(entry), shared > 0 ? `…${label.slice(shared)}` : label]);
}

/** The arguments in which an entry differs from the others that have its label. */
function ownArguments({ params }: Entry, alike: Entry[]): string[] {
  const others = alike.map((entry) => new Map(Object.entries(entry.params)));
  const own = Object.entries(params).filter(([name, value]) => others.some((other) => other.get(name) !== value));
  return own.map(([name, value]) => (value === true ? name : `${name} ${value}`));
}

/** The length of the whole words that all the labels start with. Each keeps at least its last word. */
function sharedWords([first = "", ...others]: string[]): number {
  if (others.every((label) => label === first)) return 0;
  const ends = [...first.matchAll(/[\s\-_·]+/g)].map((gap) => gap.index + gap[0].length);
  const isShared = (end: number): boolean =>
    others.every((it) => it.length > end && it.startsWith(first.slice(0, end)));
  return ends.findLast(isShared) ?? 0;
}
