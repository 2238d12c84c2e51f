// Fits a ranked list of entries into a budget, by dropping from its end.

import { plural } from "../../lib/text.ts";
import type { CodeContext, CodeFinding, ContextFile, ContextPreview } from "../../schema/results/context.ts";
import type { TokenCount } from "./tokens.ts";

export interface Line {
  text: string;
  finding?: CodeFinding;
  preview?: ContextPreview;
}

export interface Entry {
  /** Absent for what is about the whole project. */
  file?: ContextFile;
  heading: string;
  lines: Line[];
  /** Lines that are left out whatever the room. */
  hiddenLines?: number;
  /** A shorter form, used when the whole entry does not fit. */
  shorter?: Entry;
}

export interface Listing {
  title: Entry;
  /** One entry for each file, highest-ranked first. They are produced lazily, since most will not fit. */
  entries: Iterable<Entry>;
  count: number;
}

export interface Fitted extends Pick<CodeContext, "tokens" | "leftOut"> {
  text: string;
  entries: Entry[];
}

export function fit(listing: Listing, budget: number, tokensIn: TokenCount): Fitted {
  const entries = [listing.title];
  let room = budget;
  for (const whole of listing.entries) {
    const entry = whole.shorter && tokensIn(textOf(whole), room) > room ? whole.shorter : whole;
    entries.push(entry);
    room -= tokensIn(textOf(entry), room);
    if (room < 0) break;
  }
  // Tokens merge across lines, and the last line needs room too, so only a count of the whole text settles it.
  const fits = (candidate: Entry[]): boolean => tokensIn(compose(candidate, listing, budget).text, budget) <= budget;
  while (entries.length > 0 && !fits(entries)) {
    const last = entries.pop() as Entry;
    const kept = longestStart(last, (start) => fits([...entries, start]));
    if (kept) entries.push(kept);
  }
  const { text, leftOut } = compose(entries, listing, budget);
  return { text: text.trimEnd(), leftOut, entries, tokens: tokensIn(text, budget) };
}

/** Finds the longest prefix of an entry that fits, if any does. */
function longestStart(entry: Entry, fits: (start: Entry) => boolean): Entry | undefined {
  if (entry.shorter) return fits(entry.shorter) ? entry.shorter : longestStart(entry.shorter, fits);
  let best: Entry | undefined;
  let [low, high] = [1, entry.lines.length - 1];
  while (low <= high) {
    const count = (low + high) >> 1;
    const start = startOf(entry, count);
    if (fits(start)) {
      best = start;
      low = count + 1;
    } else {
      high = count - 1;
    }
  }
  return best;
}

export function startOf(entry: Entry, count: number): Entry {
  const { file, lines, hiddenLines = 0 } = entry;
  if (lines.length <= count) return entry;
  return {
    ...entry,
    file: file?.shown === "whole" ? { ...file, shown: "start" } : file,
    lines: lines.slice(0, count),
    hiddenLines: hiddenLines + lines.length - count,
  };
}

function compose(entries: Entry[], listing: Listing, budget: number): Pick<Fitted, "text" | "leftOut"> {
  const leftOut = {
    files: listing.count - entries.filter(({ file }) => file).length,
    lines: entries.reduce((sum, { hiddenLines = 0 }) => sum + hiddenLines, 0),
  };
  const parts = [
    ...(leftOut.files > 0 ? [plural(leftOut.files, entries.length > 0 ? "lower-ranked file" : "file")] : []),
    ...(leftOut.lines > 0 ? [`${plural(leftOut.lines, "line")} of the above`] : []),
  ];
  const isComplete = entries.length > 0 && parts.length === 0;
  const footer = isComplete ? "" : `Left out to fit ${budget} tokens: ${parts.join(" and ") || "the rest"}.`;
  return { text: `${(entries.map(textOf).join("") + footer).trimEnd()}\n`, leftOut };
}

function textOf({ heading, lines, hiddenLines }: Entry): string {
  const rest = hiddenLines ? [`… ${plural(hiddenLines, "more line")}`] : [];
  const text = [heading, ...lines.map((line) => line.text), ...rest].join("\n");
  // Control characters are replaced for the terminal. That is done here so that the replacements are counted as tokens.
  return `${text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD")}\n\n`;
}
