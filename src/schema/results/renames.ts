// Tells new, renamed and deleted previews apart. The page imports this, so it must not need Node.
import { groupBy } from "../../lib/lists.ts";
import { type Counts, tally } from "./counts.ts";
import type { ReportedRun } from "./results.ts";

export const MISSING_KINDS = ["renamed and changed", "new", "renamed"] as const;
export type MissingKind = (typeof MISSING_KINDS)[number];

type Judged = { status: string; previous?: { samePixels: boolean } };

/** Undefined for a preview that is not `missing`. */
export function missingKindOf({ status, previous }: Judged): MissingKind | undefined {
  if (status !== "missing") return undefined;
  if (!previous) return "new";
  return previous.samePixels ? "renamed" : "renamed and changed";
}

/** Such a preview has nothing new to look at. */
export function isPureRename(preview: Judged): boolean {
  return missingKindOf(preview) === "renamed";
}

export function countMissingKinds({ previews, deleted = [] }: Pick<ReportedRun, "previews" | "deleted">): Counts {
  return {
    ...tally(MISSING_KINDS, previews.map(missingKindOf)),
    ...(deleted.length > 0 && { deleted: deleted.length }),
  };
}

/** The orphans that are neither continued by a preview nor known to be of a deleted one. */
export function unexplainedOrphans({
  previews,
  orphans = [],
  deleted = [],
}: Pick<ReportedRun, "previews" | "orphans" | "deleted">): string[] {
  const formers = [...deleted, ...previews.flatMap(({ previous }) => previous ?? [])];
  const byName = groupBy(
    formers.flatMap(({ goldenFile }) => goldenFile ?? []),
    nameOf,
  );
  // An orphan's path is absolute in a result, and starts at the project root in a report.
  const isExplained = (path: string): boolean =>
    (byName.get(nameOf(path)) ?? []).some((file) => `/${path}`.endsWith(`/${file}`));
  return orphans.filter((path) => !isExplained(path.replaceAll("\\", "/")));
}

function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}
