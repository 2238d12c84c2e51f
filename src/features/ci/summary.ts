// A run in Markdown, for a pull request or a job's page. What needs a look comes first, since the end may be cut.

import { groupBy } from "../../lib/lists.ts";
import { plural } from "../../lib/text.ts";
import { causeLines } from "../../schema/results/causes.ts";
import { orphanCount } from "../../schema/results/counts.ts";
import type { Failure } from "../../schema/results/failure.ts";
import { countFaults, placedMessage } from "../../schema/results/findings.ts";
import { hasFailed } from "../../schema/results/outcome.ts";
import type { FormerPreview, ReportedPreview } from "../../schema/results/preview.ts";
import { needsAttention, sourcePlace } from "../../schema/results/previews.ts";
import { type MissingKind, missingKindOf, unexplainedOrphans } from "../../schema/results/renames.ts";
import type { ReportedRun } from "../../schema/results/results.ts";
import { changeKeyOf, groupChanges } from "./change-groups.ts";
import { code, list, pictureTable, section } from "./markdown.ts";
import { BASE_ADVICE, countsOf, labelOf, problemOf } from "./wording.ts";

/** With these limits, a run of any size fits in a comment on GitHub. */
const SHOWN = { groups: 10, causes: 3, inGroup: 5, singles: 6, inList: 20 };
const APPROVE_ADVICE = "To accept the new images, download the report and run `composeproof approve --from DIR`.";

/** What a summary can add once the run's images are where a reader can load them. */
export interface Presentation {
  /** Says how to accept the images. */
  advice: string;
  /** The URL of each picture of a preview, by its label. */
  picturesOf(preview: ReportedPreview | FormerPreview): Record<string, string>;
}

const TEXT_ONLY: Presentation = { advice: APPROVE_ADVICE, picturesOf: () => ({}) };

export function summaryMarkdown(run: ReportedRun, presentation = TEXT_ONLY): string {
  const { previews, shard, error, deleted = [], notes = [] } = run;
  const verdict = hasFailed(run) ? "❌ ComposeProof failed" : "✅ ComposeProof passed";
  const ofKind = (kind: MissingKind): ReportedPreview[] =>
    previews.filter((preview) => missingKindOf(preview) === kind);
  const broken = previews.filter((it) => needsAttention(it) && it.status !== "changed" && it.status !== "missing");
  const changed = previews.filter(({ status }) => status === "changed");
  const tolerated = previews.flatMap((preview) => (preview.tolerated ? item(preview, preview.tolerated.message) : []));
  const orphans = unexplainedOrphans(run);
  const forOrphans = run.orphansFail ? "Failed for " : "";

  const blocks = [
    shard ? `## ${verdict} (shard ${shard.index}/${shard.count})` : `## ${verdict}`,
    ...(error && previews.length === 0 ? [] : [`${countsOf(run)}.`]),
    ...adviceFor(run, presentation),
    ...section("The run failed", list(error ? failureItems(error) : [])),
    ...section("Failures", list(brokenItems(broken), SHOWN.inList)),
    ...section("Changed", changeBlocks(changed, presentation)),
    ...section("Renamed and changed", changeBlocks(ofKind("renamed and changed"), presentation)),
    ...section(
      "New",
      singleBlocks(ofKind("new"), (preview) => item(preview, problemOf(preview)), presentation),
    ),
    ...section(
      `${forOrphans}${plural(deleted.length, "deleted preview")}`,
      singleBlocks(deleted, deletedItem, presentation),
    ),
    ...section("Renamed, with the same pixels", list(ofKind("renamed").map(renameItem), SHOWN.inGroup)),
    ...section(`Accessibility: ${countFaults(previews)}`, list(previews.flatMap(findingItems))),
    ...section(`${forOrphans}${orphanCount(orphans)}`, list(orphans.map(code), SHOWN.inList)),
    ...section("Matched within tolerance", list(tolerated)),
    ...section("Notes", list(notes.map(code))),
  ];
  return `${blocks.join("\n\n")}\n`;
}

function adviceFor({ previews, deleted = [] }: ReportedRun, presentation: Presentation): string[] {
  const mismatch = previews.find((preview) => preview.mismatch)?.mismatch;
  if (mismatch) return [mismatch.accept === BASE_ADVICE ? BASE_ADVICE : presentation.advice];
  if (!deleted.some(({ goldenFile }) => goldenFile)) return [];
  return [
    presentation === TEXT_ONLY
      ? "`composeproof approve --prune` removes the goldens of deleted previews."
      : presentation.advice,
  ];
}

/** One item of each cause comes before the second of any, so that a cut list still has every cause. */
function brokenItems(previews: ReportedPreview[]): string[] {
  const causes = [...groupBy(previews, problemOf).values()];
  const ordered = [...causes.flatMap((alike) => alike.slice(0, 1)), ...causes.flatMap((alike) => alike.slice(1))];
  return ordered.map((preview) => item(preview, problemOf(preview)));
}

function changeBlocks(previews: ReportedPreview[], presentation: Presentation): string[] {
  const groups = groupChanges(previews);
  const shown = groups.slice(0, SHOWN.groups).flatMap((group) => {
    const examples = group.filter((_, index) => index === 0 || index === group.length - 1);
    const others = group.filter((preview) => !examples.includes(preview));
    return [
      `#### ${titleOf(group)}`,
      ...list(causeItems(group), SHOWN.causes),
      ...examples.flatMap((it) => illustrated(item(it, problemOf(it)), presentation.picturesOf(it))),
      ...list(
        others.map(({ id }) => code(id)),
        SHOWN.inGroup,
      ),
    ];
  });
  const rest = groups.slice(SHOWN.groups).map((group) => `${titleOf(group)}, as in ${code(group[0]?.id ?? "")}`);
  return rest.length > 0 ? [...shown, "#### Other changes", ...list(rest, SHOWN.inList)] : shown;
}

/** The cause that most of the previews share comes first. */
function causeItems(group: ReportedPreview[]): string[] {
  const alike = [...groupBy(group.flatMap(causeLines), (line) => line)].sort(([, a], [, b]) => b.length - a.length);
  return alike.map(([line]) => code(line.replaceAll("`", "")));
}

function titleOf(group: ReportedPreview[]): string {
  const [first] = group;
  const isOneChange = new Set(group.map(changeKeyOf)).size === 1;
  const words = isOneChange ? first?.mismatch?.change?.words : undefined;
  return `${plural(group.length, "preview")}${words ? `: ${code(words)}` : ` of ${code(first?.function ?? "")}`}`;
}

function singleBlocks<Item extends ReportedPreview | FormerPreview>(
  items: Item[],
  describe: (item: Item) => string,
  { picturesOf }: Presentation,
): string[] {
  const shown = items.slice(0, SHOWN.singles).flatMap((it) => illustrated(describe(it), picturesOf(it)));
  return [
    ...shown,
    ...list(
      items.slice(SHOWN.singles).map(({ id }) => code(id)),
      SHOWN.inList,
    ),
  ];
}

function illustrated(caption: string, pictures: Record<string, string>): string[] {
  return [...list([caption]), ...(Object.keys(pictures).length > 0 ? [pictureTable(pictures)] : [])];
}

function renameItem(preview: ReportedPreview): string {
  return item(preview, preview.previous?.changes.join("; ") ?? "");
}

function deletedItem({ id, platform, goldenFile, module }: FormerPreview): string {
  return `**deleted** ${code(id)} (${platform}): ${code(goldenFile ?? module)}`;
}

function findingItems(preview: ReportedPreview): string[] {
  return (preview.findings ?? []).map((finding) =>
    item(preview, placedMessage(finding), `${finding.level} ${ruleName(finding.rule)}`),
  );
}

/** A report may be a download, and a rule's name is shown outside a code span. */
function ruleName(rule: string): string {
  return /^[a-z-]+$/.test(rule) ? rule : code(rule);
}

function item(preview: ReportedPreview, message: string, label = labelOf(preview)): string {
  const { id, platform } = preview;
  return `**${label}** ${code(id)} (${platform}) in ${code(sourcePlace(preview))}: ${code(message)}`;
}

function failureItems({ message, hint = "" }: Failure): string[] {
  return [...message.split("\n"), hint].filter((line) => line.trim() !== "").map(code);
}
