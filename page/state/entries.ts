import { groupBy } from "../../src/lib/lists.ts";
import type { Entry } from "../../src/schema/page-data.ts";
import { STATUSES } from "../../src/schema/results/preview.ts";
import { keyOf, needsAttention } from "../../src/schema/results/previews.ts";
import type { Route } from "./route.ts";

export const SHOWN_STATUSES = ["inaccessible", ...STATUSES, "tolerated"] as const;
export type ShownStatus = (typeof SHOWN_STATUSES)[number];

/** A pseudo-status for filtering, which matches the previews with any accessibility finding. */
export const WITH_FINDINGS = "findings";

/**
 * The status to display. It adds "tolerated" for an inexact match, and "inaccessible" for findings that fail the run.
 */
export function statusOf({ status, tolerated, findingsFail }: Entry): ShownStatus {
  if (findingsFail && !needsAttention({ status })) return "inaccessible";
  return status === "matched" && tolerated ? "tolerated" : status;
}

export function hasStatus(entry: Entry, status: string): boolean {
  return status === WITH_FINDINGS ? Boolean(entry.findings?.length) : statusOf(entry) === status;
}

/** A key that all the variants of one function share. */
export function familyOf({ module, file, line, function: name }: Entry): string {
  return [module, file, line, name].join("\n");
}

/** The label that distinguishes this image from its function's other variants. */
export function variantLabel({ id, params, capture }: Entry): string {
  const valueIndex = /_(\d+)(?:-.*)?$/.exec(id.split("--")[1] ?? "")?.[1];
  if (params.name && !capture && valueIndex === undefined) return params.name;
  const label = id.split("--").slice(1).join("--");
  const withoutHash = label.replace(/(^|-)[0-9a-f]{6}(?=_\d|$)/, "");
  return withoutHash.replace(/_(\d+)(-|$)/, " #$1 ").trim() || "Default";
}

/** Failures first, and the variants of one function together. Otherwise in the order of the source. */
export function inReviewOrder(entries: Entry[]): Entry[] {
  const failures = entries.filter(needsAttention);
  failures.sort((a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status));
  const others = entries.filter((entry) => !needsAttention(entry));
  return [...families(failures), ...families(others)].flat();
}

export function families(entries: Entry[]): Entry[][] {
  return [...groupBy(entries, familyOf).values()];
}

export function filterEntries(entries: Entry[], { q, status, module, group }: Route): Entry[] {
  const words = q.toLowerCase().split(/\s+/).filter(Boolean);
  return entries.filter((entry) => {
    if (status && !hasStatus(entry, status)) return false;
    if (module && entry.module !== module) return false;
    if (group && entry.params.group !== group) return false;
    const rules = entry.findings?.map(({ rule }) => rule) ?? [];
    const text = [keyOf(entry), entry.function, entry.file, entry.params.name, entry.params.group, ...rules].join(" ");
    return words.every((word) => text.toLowerCase().includes(word));
  });
}

/** A link written by hand may give the id alone. */
export function findEntry(entries: Entry[], name: string): Entry | undefined {
  return entries.find((entry) => keyOf(entry) === name) ?? entries.find(({ id }) => id === name);
}
