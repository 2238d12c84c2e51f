import { plural } from "../../lib/text.ts";
import type { Status } from "./preview.ts";
import { STATUSES } from "./preview.ts";

export type Counts = Record<string, number>;

/** How often each of `names` is among `values`, in that order. Those that never are, are left out. */
export function tally(names: readonly string[], values: (string | undefined)[]): Counts {
  const counts = names.map((name) => [name, values.filter((value) => value === name).length] as const);
  return Object.fromEntries(counts.filter(([, count]) => count > 0));
}

/** The worst first. */
export function countStatuses(previews: { status: Status }[]): Counts {
  const statuses = previews.map(({ status }) => status);
  return tally(STATUSES, statuses);
}

/** Such as `2 changed, 40 matched`. */
export function describeCounts(counts: Counts): string {
  return Object.entries(counts)
    .map(([name, count]) => `${count} ${name}`)
    .join(", ");
}

export function orphanCount(orphans: string[]): string {
  return `${plural(orphans.length, "golden")} with no preview`;
}
