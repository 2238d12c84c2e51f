import { groupBy } from "../../src/lib/lists.ts";
import type { Entry } from "../../src/schema/page-data.ts";
import { keyOf, needsAttention } from "../../src/schema/results/previews.ts";
import { missingKindOf } from "../../src/schema/results/renames.ts";
import type { Route } from "./route.ts";

/** The worst first. */
export const SHOWN_STATUSES = [
  "failed",
  "changed",
  "renamed and changed",
  "new",
  "unreadable",
  "inaccessible",
  "deleted",
  "renamed",
  "outdated",
  "skipped",
  "recorded",
  "removed",
  "matched",
  "rendered",
  "listed",
  "tolerated",
] as const;
export type ShownStatus = (typeof SHOWN_STATUSES)[number];

/** A pseudo-status for filtering, which matches the previews with any accessibility finding. */
export const WITH_FINDINGS = "findings";

/**
 * The status to display. It says why a golden is missing, and adds "tolerated" for an inexact match and "inaccessible"
 * for findings that fail the run.
 */
export function statusOf(entry: Entry): ShownStatus {
  const { status, tolerated, findingsFail } = entry;
  if (status === "missing") return missingKindOf(entry) ?? "new";
  if (findingsFail && !needsAttention({ status })) return "inaccessible";
  return status === "matched" && tolerated ? "tolerated" : status;
}

export function isGone({ status }: Entry): boolean {
  return status === "deleted" || status === "removed";
}

/** Whether it is for the reviewer to look at. */
export function isOpen(entry: Entry): boolean {
  return needsAttention(entry) || entry.status === "deleted";
}

/** A rename with the same pixels is left out of the catalog until it is asked for. */
export function isFolded(entry: Entry): boolean {
  return statusOf(entry) === "renamed" && !entry.findingsFail;
}

/** Names an entry in the address. A deleted preview's id may be known only in part, so its golden names it. */
export function addressOf(entry: Entry): string {
  return (isGone(entry) && entry.goldenFile) || keyOf(entry);
}

export function hasStatus(entry: Entry, status: string): boolean {
  if (status === WITH_FINDINGS) return Boolean(entry.findings?.length);
  // Links that earlier pages gave say "missing".
  return status === "missing" ? entry.status === status : statusOf(entry) === status;
}

/** A key that all the variants of one function share. */
export function familyOf({ id, module, file, line, function: name }: Entry): string {
  return [module, file ?? id.replace(/(--|@).*/s, ""), line, name].join("\n");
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
  const rankOf = (entry: Entry): number => SHOWN_STATUSES.indexOf(statusOf(entry));
  const failures = entries.filter(isOpen).sort((a, b) => rankOf(a) - rankOf(b));
  const others = entries.filter((entry) => !isOpen(entry));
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
    const { file, params, previous, goldenFile } = entry;
    const text = [
      keyOf(entry),
      entry.function,
      file ?? goldenFile,
      params.name,
      params.group,
      previous?.id,
      ...rules,
    ].join(" ");
    return words.every((word) => text.toLowerCase().includes(word));
  });
}

/** A link written by hand may give the id alone. */
export function findEntry(entries: Entry[], name: string): Entry | undefined {
  return entries.find((entry) => addressOf(entry) === name) ?? entries.find(({ id }) => id === name);
}
