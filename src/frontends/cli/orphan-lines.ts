// What the terminal says of previews that were renamed or deleted.
import { plural } from "../../lib/text.ts";
import { orphanCount } from "../../schema/results/counts.ts";
import type { ReportedPreview } from "../../schema/results/preview.ts";
import { unexplainedOrphans } from "../../schema/results/renames.ts";
import type { Printable, View } from "./sections/section.ts";
import { printable } from "./style.ts";

const SHOWN_RENAMES = 5;

/** Renames with the same pixels have nothing to look at, so they share one entry. */
export function renameLines(renames: ReportedPreview[], { style }: View): string[] {
  if (renames.length === 0) return [];
  const hidden = renames.length - SHOWN_RENAMES;
  const details = [
    ...renames.slice(0, SHOWN_RENAMES).map(({ id, previous }) => `${id} (${previous?.changes.join("; ")})`),
    ...(hidden > 0 ? [`and ${hidden} more, which --verbose lists`] : []),
    ...(renames[0]?.goldenFile ? ["Accept:  composeproof approve --renames, or a full record"] : []),
  ];
  const heading = `${style.red("MISSING")} ${plural(renames.length, "preview")} renamed, with the same pixels`;
  return ["", heading, ...details.map((line) => `  ${printable(line)}`)];
}

export function orphanLines(result: Printable, command: string): string[] {
  const { orphans = [], orphansFail, removed = [], deleted = [] } = result;
  if (command === "record" || command === "approve") {
    const paths = [...orphans, ...removed];
    return listed(`Removed ${orphanCount(paths)}:`, paths);
  }
  const ofDeleted = deleted.flatMap(({ golden, goldenFile }) => (goldenFile ? `${golden} (deleted)` : []));
  const paths = [...ofDeleted, ...unexplainedOrphans(result)];
  const removers = ofDeleted.length > 0 ? "approve --prune or a full record" : "a full record";
  const verdict = orphansFail && paths.length > 0 ? ["They fail this run, since failOnOrphans is set."] : [];
  return [...listed(`${orphanCount(paths)}, which ${removers} removes:`, paths), ...verdict];
}

function listed(heading: string, paths: string[]): string[] {
  return paths.length > 0 ? ["", heading, ...paths.map((path) => `  ${printable(path)}`)] : [];
}
