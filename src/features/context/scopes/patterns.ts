import { plural } from "../../../lib/text.ts";
import type { Listing } from "../fit.ts";
import { Symbols } from "../graph/symbols.ts";
import { conventionsOf } from "../patterns/conventions.ts";
import { findingsIn } from "../patterns/findings.ts";
import { readBuildFacts } from "../project/build-files.ts";
import { fileEntry, title, uiFiles, uiNote, type View } from "./view.ts";

export async function patternsScope(view: View): Promise<Listing> {
  const build = readBuildFacts(view.index);
  const projectFacts = { ...build, symbols: new Symbols(view.index.files), previews: await view.previews() };
  const entries = uiFiles(view).flatMap((ranked) => {
    const lines = findingsIn(ranked.file, projectFacts)
      .sort((a, b) => a.line - b.line)
      .map((finding) => ({ text: `${finding.line}: ${finding.rule}: ${finding.message}`, finding }));
    return lines.length > 0 ? fileEntry(ranked, lines) : [];
  });
  const count = entries.reduce((sum, { lines }) => sum + lines.length, 0);
  // Themes and state holders often live outside the UI modules.
  const conventions = conventionsOf(view.ranked.map(({ file }) => file));
  const lines = [...uiNote(view), ...conventions, skippingNote(build.strongSkipping)];
  return {
    title: title(`Patterns: conventions, then ${plural(count, "finding")} by file and line`, lines),
    entries,
    count: entries.length,
  };
}

function skippingNote(strongSkipping: boolean | undefined): string {
  if (strongSkipping === false) return "Strong skipping is off.";
  return `Strong skipping is ${strongSkipping ? "on" : "assumed"}, so read-only collections and lambdas are harmless.`;
}
