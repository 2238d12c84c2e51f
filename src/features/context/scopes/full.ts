import { readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "../../../lib/decode.ts";
import { ExitCode, RunError } from "../../../lib/errors.ts";
import { unlessUnreadable } from "../../../lib/files.ts";
import type { Entry, Line, Listing } from "../fit.ts";
import type { RankedFile } from "../graph/ranking.ts";
import { signaturesEntry } from "./structure.ts";
import { fileEntry, title, type View } from "./view.ts";

export function fullScope({ index, ranked, focus, linesPerFile }: View): Listing {
  const focused = focus.map((path): Entry => {
    const lines = linesOf(readFileSync(join(index.root, path)), path);
    const indexed = ranked.find(({ file }) => file.path === path);
    if (indexed) return fileEntry(indexed, lines, "whole");
    return { file: { file: path, score: 0, shown: "whole" }, heading: `## ${path} (focus)`, lines };
  });
  const others = ranked.filter(({ nearness }) => nearness !== "focus");
  function* entries(): Iterable<Entry> {
    yield* focused;
    for (const other of others) {
      const signatures = signaturesEntry(other, linesPerFile);
      yield other.nearness === "other" ? signatures : neighbourEntry(index.root, other, signatures);
    }
  }
  const heading =
    focus.length > 0
      ? "Full: the focus, its neighbours whole where they fit, then signatures"
      : "Full: signatures only. Name a focus file to get it and its neighbours whole";
  return { title: title(heading), entries: entries(), count: focused.length + others.length };
}

function neighbourEntry(root: string, neighbour: RankedFile, signatures: Entry): Entry {
  const bytes = unlessUnreadable(() => readFileSync(join(root, neighbour.file.path)));
  const shorter = { ...signatures, heading: `${signatures.heading}, signatures only` };
  return bytes ? { ...fileEntry(neighbour, textLines(decodeText(bytes)), "whole"), shorter } : shorter;
}

function linesOf(bytes: Uint8Array, path: string): Line[] {
  const text = decodeText(bytes);
  if (text.includes("\0")) throw new RunError(ExitCode.usage, `The focus ${path} is not text.`, "Name a source file.");
  return textLines(text);
}

function textLines(source: string): Line[] {
  const lines = source.trimEnd().split(/\r\n?|\n/);
  return lines.map((text) => ({ text }));
}
