// No Markdown construct here spans two lines, so the summary can be cut after any line.

import { orphanCount } from "../../schema/results/counts.ts";
import type { Failure } from "../../schema/results/failure.ts";
import { countFaults } from "../../schema/results/findings.ts";
import { hasFailed } from "../../schema/results/outcome.ts";
import type { ReportedPreview } from "../../schema/results/preview.ts";
import { needsAttention, sourcePlace } from "../../schema/results/previews.ts";
import type { ReportedRun } from "../../schema/results/results.ts";
import { BASE_ADVICE, countsOf, problemOf, verdictOf } from "./wording.ts";

const MAX_TEXT_LENGTH = 500;
const CUT_NOTICE = "\n_Cut to fit. The report has the rest._\n";
const APPROVE_ADVICE = "To accept the new images, download the report and run `composeproof approve --from DIR`.";

export function summaryMarkdown(run: ReportedRun): string {
  const { previews, shard, error, orphans = [], notes = [] } = run;
  const verdict = hasFailed(run) ? "❌ ComposeProof failed" : "✅ ComposeProof passed";
  const tolerated = previews.flatMap((preview) => (preview.tolerated ? item(preview, preview.tolerated.message) : []));
  const problems = previews.filter(needsAttention).map((preview) => item(preview, problemOf(preview)));
  const blocks = [
    shard ? `## ${verdict} (shard ${shard.index}/${shard.count})` : `## ${verdict}`,
    ...(error && previews.length === 0 ? [] : [`${countsOf(run)}.`]),
    ...adviceFor(previews),
    ...section("The run failed", error ? failureItems(error) : []),
    ...section("Failures", problems),
    ...section(`Accessibility: ${countFaults(previews)}`, previews.flatMap(findingItems)),
    ...section(run.orphansFail ? `Failed for ${orphanCount(orphans)}` : orphanCount(orphans), orphans.map(textItem)),
    ...section("Matched within tolerance", tolerated),
    ...section("Notes", notes.map(textItem)),
  ];
  return `${blocks.join("\n\n")}\n`;
}

/** The whole lines that fit, with a notice if some do not. Empty when not even the notice fits. */
export function cutToBytes(markdown: string, maxBytes: number): string {
  const bytes = Buffer.from(markdown);
  if (bytes.length <= maxBytes) return markdown;
  const room = maxBytes - Buffer.byteLength(CUT_NOTICE);
  if (room <= 0) return "";
  return bytes.toString("utf8", 0, bytes.lastIndexOf("\n", room - 1) + 1) + CUT_NOTICE;
}

function adviceFor(previews: ReportedPreview[]): string[] {
  const mismatch = previews.find((preview) => preview.mismatch)?.mismatch;
  if (!mismatch) return [];
  return [mismatch.accept === BASE_ADVICE ? BASE_ADVICE : APPROVE_ADVICE];
}

function section(title: string, items: string[]): string[] {
  return items.length > 0 ? [`### ${title}`, items.join("\n")] : [];
}

function findingItems(preview: ReportedPreview): string[] {
  return (preview.findings ?? []).map(({ level, rule, message }) => item(preview, message, `${level} ${rule}`));
}

function item(preview: ReportedPreview, message: string, label = verdictOf(preview)): string {
  const { id, platform } = preview;
  return `- **${label}** ${code(id)} (${platform}) in ${code(sourcePlace(preview))}: ${code(message)}`;
}

function failureItems({ message, hint = "" }: Failure): string[] {
  const lines = [...message.split("\n"), hint];
  return lines.filter((line) => line.trim() !== "").map(textItem);
}

function textItem(text: string): string {
  return `- ${code(text)}`;
}

/** Only in a code span is text safe from HTML, links, @mentions and #references alike. */
function code(text: string): string {
  const characters = [...text.replace(/[\s\p{Cc}]+/gu, " ").trim()];
  const shown = characters.slice(0, MAX_TEXT_LENGTH).join("") + (characters.length > MAX_TEXT_LENGTH ? "…" : "");
  const longestRun = Math.max(0, ...(shown.match(/`+/g) ?? []).map((run) => run.length));
  const fence = "`".repeat(longestRun + 1);
  const padding = longestRun > 0 || shown === "" ? " " : "";
  return [fence, shown, fence].join(padding);
}
