// No construct here spans two lines, so a summary can be cut after any line.

const MAX_TEXT_LENGTH = 500;
const CUT_NOTICE = "\n_Cut to fit. The report has the rest._\n";

/** Only in a code span is text safe from HTML, links, @mentions and #references alike. */
export function code(text: string): string {
  const characters = [...text.replace(/[\s\p{Cc}]+/gu, " ").trim()];
  const shown = characters.slice(0, MAX_TEXT_LENGTH).join("") + (characters.length > MAX_TEXT_LENGTH ? "…" : "");
  const longestRun = Math.max(0, ...(shown.match(/`+/g) ?? []).map((run) => run.length));
  const fence = "`".repeat(longestRun + 1);
  const padding = longestRun > 0 || shown === "" ? " " : "";
  return [fence, shown, fence].join(padding);
}

/** `label` must be our own words. */
export function link(label: string, url: string): string {
  const escaped = url.replace(/[\s()<>|\\]/g, (character) =>
    encodeURIComponent(character).replace("(", "%28").replace(")", "%29"),
  );
  return `[${label}](${escaped})`;
}

/** Pictures side by side, each under its label. */
export function pictureTable(pictures: Record<string, string>): string {
  const labels = Object.keys(pictures);
  const cells = Object.entries(pictures).map(([label, url]) => `!${link(label, url)}`);
  return [labels, labels.map(() => "---"), cells].map((row) => `| ${row.join(" | ")} |`).join("\n");
}

export function section(title: string, blocks: string[]): string[] {
  return blocks.length > 0 ? [`### ${title}`, ...blocks] : [];
}

/** One block, or none if there are no items. */
export function list(items: string[], shown = items.length): string[] {
  const rest = items.length > shown ? [`and ${items.length - shown} more`] : [];
  const lines = [...items.slice(0, shown), ...rest].map((item) => `- ${item}`);
  return lines.length > 0 ? [lines.join("\n")] : [];
}

/** The whole lines that fit, with a notice if some do not. Empty when not even the notice fits. */
export function cutToBytes(markdown: string, maxBytes: number): string {
  const bytes = Buffer.from(markdown);
  if (bytes.length <= maxBytes) return markdown;
  const room = maxBytes - Buffer.byteLength(CUT_NOTICE);
  if (room <= 0) return "";
  return bytes.toString("utf8", 0, bytes.lastIndexOf("\n", room - 1) + 1) + CUT_NOTICE;
}
